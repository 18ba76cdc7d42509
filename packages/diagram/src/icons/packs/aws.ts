// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/aws-0.bin', import.meta.url),
    contents:
      'account:448 activate:542 alert:612 amplify:521 apache-mx-neton-aws:628 api-gateway:475 app-config:918 app-fabric:468 app-flow:384 app-mesh:1068 app-mesh-virtual-gateway:1000 app-runner:399 app-studio:483 app-sync:850 application-auto-scaling:788 application-discovery-service:714 application-migration-service:714 application-recovery-controller:855 artifact:528 athena:1100 audit-manager:470 augmented-aia2-i:1094 aurora:827 authenticated-user:508 auto-scaling:544 auto-scalinggroup:411 b2-bdata-interchange:490 backint-agent:1621 backup:1096 backup-gateway:638 batch:992 bedrock:749 bedrock-agent-core:954 billing-conductor:395 bottlerocket:740 braket:640 budgets:505 camera:614 certificate-manager:575 chat:443 chatbot:807 chime:711 chime-sdk:884 clean-rooms:957 client:498 client-vpn:895 cloud:632 cloud-control-api:693 cloud-development-kit:1019 cloud-directory:601 cloud-formation:682 cloud-front:1024 cloud-hsm:793 cloud-map:1095 cloud-search:846 cloud-shell:691 cloud-trail:622 cloud-wan:1221 cloud-watch:912 cloud9:857 cloudlogo:1329 code-artifact:556 code-build:762 code-catalyst:914 code-commit:820',
  },
  {
    url: new URL('../../../icons/aws-1.bin', import.meta.url),
    contents:
      'code-deploy:991 code-guru:560 code-pipeline:516 code-whisperer:810 cognito:944 cold-storage:717 command-line-interface:325 comprehend:689 comprehend-medical:446 compute-optimizer:1251 config:1512 connect:981 console-mobile-application:755 control-tower:614 corporatedatacenter:332 corretto:644 cost-explorer:872 costand-usage-report:633 credentials:422 data-exchange:557 data-firehose:784 data-stream:491 data-sync:742 data-table:260 data-transfer-terminal:923 data-zone:675 database:486 database-migration-service:545 dcv:685 deadline-cloud:569 deep-learning-am-is:1436 deep-learning-containers:791 deep-racer:1958 detective:1086 dev-ops-agent:705 dev-ops-guru:1074 device-farm:862 direct-connect:993 direct-connect-gateway:314 directory-service:568 disk:419 distrofor-open-telemetry:721 document:306 document-db:923 documents:354 dynamo-db:1092 ec2:442 ec2-auto-scaling:530 ec2-image-builder:673 ec2instancecontents:302 ecs-anywhere:887 efs:1050 eks-anywhere:598 eks-distro:1273 elasti-cache:757 elastic-beanstalk:793 elastic-block-store:509 elastic-container-registry:571 elastic-container-service:524 elastic-disaster-recovery:772 elastic-fabric-adapter:569 elastic-inference:1234 elastic-kubernetes-service:568 elastic-load-balancing:538 elastic-load-balancing-application-load-balancer:454 elastic-load-balancing-classic-load-balancer:739',
  },
  {
    url: new URL('../../../icons/aws-2.bin', import.meta.url),
    contents:
      'elastic-load-balancing-gateway-load-balancer:471 elastic-load-balancing-network-load-balancer:529 elastic-vmware-service:683 elemental-appliances-software:430 elemental-conductor:430 elemental-delta:430 elemental-link:436 elemental-live:430 elemental-media-connect:831 elemental-media-connect-media-connect-gateway:885 elemental-media-convert:639 elemental-media-live:714 elemental-media-package:606 elemental-media-store:614 elemental-media-tailor:651 elemental-server:430 email:311 emr:981 end-user-messaging:726 entity-resolution:725 event-bridge:873 express-workflows:595 f-sx:593 f-sxfor-lustre:768 f-sxfor-net-app-ontap:976 f-sxfor-open-zfs:770 f-sxfor-wfs:659 fargate:826 fault-injection-service:839 file-cache:642 fin-space:404 firewall:925 firewall-manager:1223 folder:264 folders:300 forecast:454 forums:432 fraud-detector:1311 free-rtos:792 game-lift-servers:1254 game-lift-streams:1058 gear:1065 generic-application:269 git-repository:386 global-accelerator:1113 globe:953 glue:811 glue-data-brew:749 ground-station:955 guard-duty:1105 health-dashboard:696 health-imaging:753 health-lake:555 health-omics:893 health-scribe:907 iam-identity-center:1084 identityand-access-management:576 infrastructure-composer:694 inspector:876 interactive-video-service:546 internet:799 internetalt1:851 internetalt2:781 io-tcore:1037 io-tdevice-defender:698 io-tdevice-gateway:590 io-tdevice-management:1101',
  },
  {
    url: new URL('../../../icons/aws-3.bin', import.meta.url),
    contents:
      'io-tevents:990 io-texpress-link:790 io-tfleet-wise:1090 io-tgreengrass:626 io-tgreengrass-deployment:834 io-tsite-wise:854 io-ttwin-maker:741 iq:701 json-script:624 kendra:758 key-management-service:787 keyspaces:810 kinesis:497 kinesis-data-streams:735 kinesis-video-streams:641 lake-formation:1227 lambda:481 launch-wizard:399 lex:1109 license-manager:1087 lightsail:619 lightsailfor-research:874 local-zones:1081 location-service:638 logs:387 lookoutfor-equipment:705 lookoutfor-vision:920 macie:863 magnifying-glass:436 mainframe-modernization:624 managed-blockchain:443 managed-grafana:405 managed-servicefor-apache-flink:1360 managed-servicefor-prometheus:599 managed-services:1747 managed-streamingfor-apache-kafka:994 managed-workflowsfor-apache-airflow:498 management-console:997 marketplace:684 memory-db:863 metrics:539 migration-evaluator:682 migration-hub:1078 mobileclient:439 monitron:1115 mq:1035 multimedia:617 neptune:1109 network-firewall:1129 neuron:967 nitro-enclaves:416 nova:435 officebuilding:427 open-search-service:590 open3-dengine:1249 oracle-databaseat-aws:486 organizations:480 outpostsfamily:795 outpostsrack:769 outpostsservers:674 panorama:561 parallel-cluster:662 parallel-computing-service:844',
  },
  {
    url: new URL('../../../icons/aws-4.bin', import.meta.url),
    contents:
      'partner-central:699 payment-cryptography:852 personalize:946 pinpoint:719 pinpoint-ap-is:719 polly:667 private-certificate-authority:490 private-link:892 privatesubnet:427 professional-services:674 programming-language:282 proton:620 publicsubnet:427 py-torchon-aws:425 q:553 question:853 quick-suite:509 rds:814 re-post:1066 re-post-private:707 recover:305 red-hat-open-shift-serviceon-aws:1086 redshift:742 region:347 rekognition:644 reserved-instance-reporting:538 resilience-hub:800 resource-access-manager:804 resource-explorer:774 route53:1555 rtb-fabric:496 s3on-outposts:1193 sage-maker:550 sage-maker-ai:962 sage-maker-ground-truth:928 sage-maker-studio-lab:653 sam-ltoken:876 savings-plans:1102 sdk:442 secrets-manager:821 security-agent:705 security-hub:968 security-incident-response:695 security-lake:565 server:287 servercontents:251 serverless-application-repository:1114 servers:315 service-catalog:1139 service-management-connector:415 shield:668 signer:1227 sim-space-weaver:970 simple-email-service:598 simple-notification-service:824 simple-queue-service:1029 simple-storage-service:682 simple-storage-service-glacier:1495 siteto-site-vpn:444 snowball:588 snowball-edge:1265 source-code:375 spot-fleet:677 ss-lpadlock:1047 step-functions:500 storage-gateway:841',
  },
  {
    url: new URL('../../../icons/aws-5.bin', import.meta.url),
    contents:
      'storage-gateway-amazon-fsx-file-gateway:842 storage-gateway-amazon-s3-file-gateway:763 storage-gateway-file-gateway:388 storage-gateway-tape-gateway:560 storage-gateway-volume-gateway:513 supply-chain:502 support:1246 systems-manager:1260 tapestorage:603 telco-network-builder:1383 tensor-flowon-aws:628 textract:850 thinkbox-deadline:705 thinkbox-frost:771 thinkbox-krakatoa:986 thinkbox-stoke:1028 thinkbox-xmesh:787 timestream:720 toolkit:795 toolsand-sd-ks:523 training-certification:672 transcribe:706 transfer-family:471 transform:755 transit-gateway:647 translate:894 trusted-advisor:856 user:425 user-notifications:646 users:573 verified-access:809 verified-permissions:1022 virtual-private-cloud:873 virtualprivatecloud-vpc:905 vpc-carrier-gateway:589 vpc-customer-gateway:384 vpc-internet-gateway:535 vpc-lattice:642 vpcnat-gateway:475 vpcvpn-gateway:533 waf:1114 wavelength:1049 well-architected-tool:782 wickr:610 work-docs:330 work-docs-sdk:330 work-mail:294 work-spaces:667 x-ray:787',
  },
];

export const shortNames: Readonly<Record<string, string>> = {
  acm: 'certificate-manager',
  alb: 'elastic-load-balancing-application-load-balancer',
  beanstalk: 'elastic-beanstalk',
  cdk: 'cloud-development-kit',
  dms: 'database-migration-service',
  ebs: 'elastic-block-store',
  ecr: 'elastic-container-registry',
  ecs: 'elastic-container-service',
  eks: 'elastic-kubernetes-service',
  elb: 'elastic-load-balancing',
  firehose: 'data-firehose',
  glacier: 'simple-storage-service-glacier',
  iam: 'identity-and-access-management',
  'internet-gateway': 'vpc-internet-gateway',
  kms: 'key-management-service',
  msk: 'managed-streaming-for-apache-kafka',
  mwaa: 'managed-workflows-for-apache-airflow',
  'nat-gateway': 'vpc-nat-gateway',
  nlb: 'elastic-load-balancing-network-load-balancer',
  opensearch: 'open-search-service',
  quicksight: 'quick-suite',
  s3: 'simple-storage-service',
  ses: 'simple-email-service',
  sns: 'simple-notification-service',
  sqs: 'simple-queue-service',
  ssm: 'systems-manager',
  vpc: 'virtual-private-cloud',
};
