// Which openly licensed glyph stands for each name, as `name=glyph`, or one word where the two are the same.
// A glyph is Lucide's unless it starts with `eos/` (EOS Icons).

/** Every name that `gcp:` has ever had. None may be removed. */
export const gcp = `
access-context-manager=user-check administration=user-cog advanced-agent-modeling=bot advanced-solutions-lab=flask-conical
agent-assist=headset ai-hub=brain-circuit ai-platform=brain-cog ai-platform-unified=brain-cog analytics-hub=chart-network
anthos=layers anthos-config-management=file-cog anthos-service-mesh=waypoints api=braces api-analytics=chart-line
api-monetization=circle-dollar-sign apigee-api-platform=webhook apigee-sense=radar app-engine=app-window
artifact-registry=package asset-inventory=clipboard-list assured-workloads=badge-check automl=wand-sparkles
automl-natural-language=text-search automl-tables=table automl-translation=languages automl-video-intelligence=video
automl-vision=scan-eye bare-metal-solutions=server batch=list-checks beyondcorp=shield-user bigquery=search-code
bigtable=table billing=credit-card binary-authorization=binary catalog=book-open
certificate-authority-service=stamp certificate-manager=file-badge cloud-api-gateway=door-open cloud-apis=braces
cloud-armor=shield cloud-asset-inventory=clipboard-list cloud-audit-logs=scroll-text cloud-build=hammer cloud-cdn=globe
cloud-code=code cloud-composer=workflow cloud-data-fusion=combine cloud-deploy=rocket
cloud-deployment-manager=layout-template cloud-dns=signpost cloud-domains=at-sign cloud-ekm=key-square cloud-endpoints=plug
cloud-external-ip-addresses=map-pin cloud-firewall-rules=brick-wall cloud-for-marketing=megaphone
cloud-functions=square-function cloud-generic=cloud cloud-gpu=gpu cloud-healthcare-api=heart-pulse
cloud-healthcare-marketplace=stethoscope cloud-hsm=vault cloud-ids=shield-alert cloud-inference-api=brain
cloud-interconnect=cable cloud-jobs-api=briefcase cloud-load-balancing=split cloud-logging=logs cloud-media-edge=cast
cloud-monitoring=activity cloud-nat=arrow-left-right cloud-natural-language-api=text-search cloud-network=network
cloud-ops=gauge cloud-optimization-ai=target cloud-optimization-ai---fleet-routing-api=route cloud-router=router
cloud-routes=route cloud-run=chevrons-right cloud-run-for-anthos=chevrons-right cloud-scheduler=calendar-clock
cloud-security-scanner=scan-search cloud-shell=square-terminal cloud-spanner=database-zap cloud-sql=database
cloud-storage=archive cloud-tasks=list-todo cloud-test-lab=test-tube-diagonal cloud-tpu=microchip
cloud-translation-api=languages cloud-vision-api=eye cloud-vpn=globe-lock compute-engine=cpu configuration-management=file-cog
connectivity-test=plug-zap connectors=unplug contact-center-ai=headset container-optimized-os=container
container-registry=container data-catalog=library data-labeling=tags data-layers=layers data-loss-prevention-api=file-lock
data-qna=message-circle-question-mark data-studio=chart-pie data-transfer=arrow-right-left
database-migration-service=database-backup dataflow=git-fork datalab=flask-conical dataplex=boxes datapol=scale
dataprep=funnel dataproc=cpu dataproc-metastore=table-properties datashare=share-2 datastore=database
datastream=waves debugger=bug developer-portal=panels-top-left dialogflow=messages-square dialogflow-cx=messages-square
dialogflow-insights=messages-square document-ai=scan-text early-access-center=sparkles error-reporting=triangle-alert
eventarc=zap filestore=folder financial-services-marketplace=landmark firestore=flame fleet-engine=truck free-trial=gift
game-servers=gamepad-2 gce-systems-management=server-cog genomics=dna gke-on-prem=building-2 google-cloud-marketplace=store
google-kubernetes-engine=ship-wheel google-maps-platform=map healthcare-nlp-api=file-heart home=house
identity-and-access-management=shield-user identity-aware-proxy=user-lock identity-platform=id-card iot-core=radio
iot-edge=radio-tower key-access-justifications=file-key key-management-service=key-round kuberun=ship-wheel launcher=rocket
local-ssd=hard-drive looker=chart-pie managed-service-for-microsoft-active-directory=book-user
media-translation-api=captions memorystore=memory-stick migrate-for-anthos=import migrate-for-compute-engine=cloud-upload
my-cloud=cloud network-connectivity-center=waypoints network-intelligence-center=radar network-security=shield-check
network-tiers=layers-2 network-topology=network onboarding=user-plus os-configuration-management=monitor-cog
os-inventory-management=clipboard-list os-patch-management=bandage partner-interconnect=cable partner-portal=handshake
performance-dashboard=gauge permissions=user-check persistent-disk=hard-drive phishing-protection=mail-warning
policy-analyzer=file-search premium-network-tier=gem private-connectivity=link private-service-connect=link-2
producer-portal=factory profiler=timer project=folder-kanban pubsub=radio-tower quantum-engine=atom quotas=circle-gauge
real-world-insights=earth recommendations-ai=thumbs-up release-notes=notebook-text retail-api=shopping-cart
risk-manager=octagon-alert runtime-config=sliders-horizontal secret-manager=rectangle-ellipsis security=shield
security-command-center=shield-half security-health-advisor=shield-plus security-key-enforcement=usb service-discovery=compass
speech-to-text=mic stackdriver=activity standard-network-tier=signal stream-suite=tv-minimal-play support=life-buoy
tensorflow-enterprise=brain-circuit text-to-speech=volume-2 tools-for-powershell=terminal trace=chart-gantt
traffic-director=milestone transfer=arrow-right-left transfer-appliance=hard-drive-upload user-preferences=settings
vertexai=brain-circuit video-intelligence-api=video virtual-private-cloud=network visual-inspection=scan-eye
vmware-engine=monitor-cloud web-risk=shield-x web-security-scanner=scan-search workflows=workflow
workload-identity-pool=users`;

export const azure = `
advisor=lightbulb ai-foundry=sparkles ai-search=search ai-services=brain api-management=braces app-configuration=sliders-horizontal
app-service=app-window application-gateway=door-open application-insights=chart-line arc=waypoints automation=cog
backup=archive-restore bastion=castle batch=list-checks blob-storage=archive bot-service=bot cache-for-redis=memory-stick cdn=globe
communication-services=messages-square container-apps=boxes container-instances=box container-registry=container
cosmos-db=orbit cost-management=circle-dollar-sign data-explorer=telescope data-factory=factory data-lake-storage=waves
databricks=layers ddos-protection=shield-ban defender-for-cloud=shield-check devops=infinity digital-twins=copy dns=signpost
document-intelligence=scan-text entra-id=id-card event-grid=zap event-hubs=radio expressroute=cable fabric=chart-network
files=folder firewall=brick-wall front-door=door-closed functions=square-function hdinsight=server-cog iot-hub=radio-tower
key-vault=key-round kubernetes-service=ship-wheel load-balancer=split log-analytics=logs logic-apps=workflow
machine-learning=brain-cog managed-disks=hard-drive managed-identity=user-check maps=map monitor=activity mysql=database
nat-gateway=arrow-left-right network-security-group=shield notification-hubs=bell openai=brain-circuit pipelines=rocket
policy=scale postgresql=database power-bi=chart-column private-endpoint=plug private-link=link public-ip=map-pin purview=library
queue-storage=list-end repos=git-branch resource-group=group sentinel=radar service-bus=mails service-fabric=hexagon
signalr=rss site-recovery=life-buoy speech=mic sql-database=database sql-managed-instance=database-zap static-web-apps=panels-top-left
storage-account=package stream-analytics=audio-waveform subnet=square-dashed subscription=key synapse-analytics=warehouse
table-storage=table traffic-manager=milestone virtual-desktop=monitor-cloud virtual-machine=monitor virtual-network=network
virtual-wan=earth vision=eye vm-scale-set=server vpn-gateway=globe-lock web-application-firewall=shield-half`;

export const k8s = `
api-server=eos/api cloud-controller-manager=eos/cloud-controller-manager cluster=eos/cluster cluster-role=eos/cluster-role
cluster-role-binding=eos/cluster-role-binding config-map=eos/config-map container=eos/container control-plane=ship-wheel
controller-manager=cog cron-job=eos/cronjob custom-resource-definition=puzzle daemon-set=eos/daemon-set deployment=eos/deploy
endpoints=eos/endpoints etcd=database gateway=door-open group=users horizontal-pod-autoscaler=eos/pod-autoscaler
ingress=eos/ingress init-container=eos/init-container job=eos/job kube-proxy=eos/proxy kubelet=eos/kubelet limit-range=gauge
namespace=eos/namespace network-policy=eos/network-policy node=eos/node persistent-volume=eos/persistent-volume
persistent-volume-claim=eos/volume-binding pod=eos/pod pod-security=eos/pod-security replica-set=eos/replica-set
resource-quota=eos/quota role=user-lock role-binding=eos/role-binding scheduler=calendar-clock secret=eos/secret
service=eos/service service-account=id-card stateful-set=eos/stateful-set storage-class=eos/storage-class user volume=eos/volume`;

export const net = `
access-point=wifi antenna bluetooth browser=app-window cable camera=cctv cdn=earth cloud data-center=building-2 desktop=monitor
dns=signpost ethernet=ethernet-port firewall=brick-wall gateway=door-open internet=globe ip-address=map-pin laptop load-balancer=split
mail-server=mail mesh=waypoints mobile=smartphone modem=radio-receiver nat=arrow-left-right network printer proxy=repeat route router
satellite sensor=radio server subnet=square-dashed switch=shuffle tablet tower=radio-tower vpn=globe-lock webhook`;

export const security = `
alert=siren audit=scroll-text badge=id-card certificate=file-badge encryption=file-lock fingerprint firewall=brick-wall
identity=shield-user intrusion=shield-alert key=key-round lock malware=bug mfa=smartphone-nfc monitoring=radar password=rectangle-ellipsis
permission=user-check policy=scale scanner=scan-search secret=eye-off shield signature threat=skull token=ticket unlock=lock-open
vault verified=shield-check vulnerability=shield-x waf=shield-half`;

export const data = `
archive backup=database-backup batch=list-checks bucket=paint-bucket cache=database-zap catalog=library chart=chart-column
dashboard=layout-dashboard database disk=hard-drive document=file-text event=zap export=upload file filter=funnel folder graph=waypoints
import=download index=list-ordered join=merge json=braces lake=waves log=logs metrics=activity model=brain-circuit notebook=notebook-text
pipeline=workflow queue=list-end replica=copy report=file-chart-column schedule=calendar-clock schema=table-properties search
spreadsheet=sheet stream=audio-waveform sync=refresh-cw table topic=rss transform=replace vector=move-3d warehouse`;
