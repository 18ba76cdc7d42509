// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/gcp-0.bin', import.meta.url),
    contents:
      'access-context-manager:240 administration:320 advanced-agent-modeling:241 advanced-solutions-lab:257 agent-assist:262 ai-hub:339 ai-platform:445 ai-platform-unified:445 analytics-hub:281 anthos:282 anthos-config-management:371 anthos-service-mesh:256 api:250 api-analytics:225 api-monetization:236 apigee-api-platform:307 apigee-sense:312 app-engine:221 artifact-registry:279 asset-inventory:260 assured-workloads:260 automl:280 automl-natural-language:234 automl-tables:226 automl-translation:226 automl-video-intelligence:253 automl-vision:296 bare-metal-solutions:226 batch:210 beyondcorp:323 bigquery:244 bigtable:226 billing:218 binary-authorization:232 catalog:264 certificate-authority-service:266 certificate-manager:334 cloud-api-gateway:273 cloud-apis:250 cloud-armor:278 cloud-asset-inventory:260 cloud-audit-logs:264 cloud-build:317 cloud-cdn:230 cloud-code:205 cloud-composer:229 cloud-data-fusion:261 cloud-deploy:340 cloud-deployment-manager:212 cloud-dns:276 cloud-domains:232 cloud-ekm:305 cloud-endpoints:233 cloud-external-ip-addresses:269 cloud-firewall-rules:239 cloud-for-marketing:284 cloud-functions:247 cloud-generic:220 cloud-gpu:261 cloud-healthcare-api:306 cloud-healthcare-marketplace:259 cloud-hsm:285 cloud-ids:288 cloud-inference-api:317 cloud-interconnect:287 cloud-jobs-api:230 cloud-load-balancing:240 cloud-logging:212 cloud-media-edge:240 cloud-monitoring:253 cloud-nat:217 cloud-natural-language-api:234 cloud-network:244 cloud-ops:212 cloud-optimization-ai:206 cloud-optimization-ai---fleet-routing-api:240 cloud-router:258 cloud-routes:240 cloud-run:202 cloud-run-for-anthos:202 cloud-scheduler:271 cloud-security-scanner:268 cloud-shell:226 cloud-spanner:255 cloud-sql:236 cloud-storage:232 cloud-tasks:226 cloud-test-lab:235 cloud-tpu:241 cloud-translation-api:226 cloud-vision-api:251 cloud-vpn:264 compute-engine:261 configuration-management:371 connectivity-test:255 connectors:275 contact-center-ai:262 container-optimized-os:322 container-registry:322 data-catalog:210 data-labeling:311 data-layers:282 data-loss-prevention-api:285 data-qna:290 data-studio:270 data-transfer:213 database-migration-service:299 dataflow:255 datalab:257 dataplex:372 datapol:249 dataprep:265 dataproc:261 dataproc-metastore:230 datashare:252 datastore:236 datastream:255 debugger:311 developer-portal:218 dialogflow:283 dialogflow-cx:283 dialogflow-insights:283 document-ai:247 early-access-center:308 error-reporting:236 eventarc:271 filestore:248 financial-services-marketplace:261 firestore:237 fleet-engine:286 free-trial:265 game-servers:351 gce-systems-management:359 genomics:316 gke-on-prem:265 google-cloud-marketplace:326 google-kubernetes-engine:278 google-maps-platform:307 healthcare-nlp-api:303 home:266 identity-and-access-management:323 identity-aware-proxy:259 identity-platform:250 iot-core:267 iot-edge:300 key-access-justifications:289 key-management-service:290 kuberun:278 launcher:340 local-ssd:282 looker:270 managed-service-for-microsoft-active-directory:272 media-translation-api:228 memorystore:247 migrate-for-anthos:242 migrate-for-compute-engine:244 my-cloud:220 network-connectivity-center:256 network-intelligence-center:312 network-security:296 network-tiers:265 network-topology:244 onboarding:245 os-configuration-management:333 os-inventory-management:260 os-patch-management:239 partner-interconnect:287 partner-portal:309 performance-dashboard:212 permissions:240 persistent-disk:282 phishing-protection:268 policy-analyzer:293 premium-network-tier:285 private-connectivity:250 private-service-connect:223 producer-portal:284 profiler:221 project:261 pubsub:300',
  },
  {
    url: new URL('../../../icons/gcp-1.bin', import.meta.url),
    contents:
      'quantum-engine:316 quotas:238 real-world-insights:297 recommendations-ai:272 release-notes:240 retail-api:303 risk-manager:278 runtime-config:235 secret-manager:220 security:278 security-command-center:284 security-health-advisor:288 security-key-enforcement:278 service-discovery:253 speech-to-text:232 stackdriver:253 standard-network-tier:216 stream-suite:269 support:245 tensorflow-enterprise:339 text-to-speech:299 tools-for-powershell:205 trace:217 traffic-director:259 transfer:213 transfer-appliance:235 user-preferences:294 vertexai:339 video-intelligence-api:253 virtual-private-cloud:244 visual-inspection:296 vmware-engine:244 web-risk:291 web-security-scanner:268 workflows:229 workload-identity-pool:255',
  },
];

export const shortNames: Readonly<Record<string, string>> = {
  'api-gateway': 'cloud-api-gateway',
  apigee: 'apigee-api-platform',
  'cloud-pubsub': 'pubsub',
  functions: 'cloud-functions',
  gce: 'compute-engine',
  gcs: 'cloud-storage',
  gke: 'google-kubernetes-engine',
  iam: 'identity-and-access-management',
  kms: 'key-management-service',
  'load-balancer': 'cloud-load-balancing',
  spanner: 'cloud-spanner',
  vpc: 'virtual-private-cloud',
};
