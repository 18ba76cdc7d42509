// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/azure-0.bin', import.meta.url),
    contents:
      'advisor:252 ai-foundry:309 ai-search:216 ai-services:317 api-management:252 app-configuration:235 app-service:220 application-gateway:274 application-insights:226 arc:256 automation:301 backup:249 bastion:261 batch:212 blob-storage:233 bot-service:241 cache-for-redis:248 cdn:232 communication-services:284 container-apps:372 container-instances:267 container-registry:321 cosmos-db:265 cost-management:237 data-explorer:382 data-factory:285 data-lake-storage:255 databricks:284 ddos-protection:294 defender-for-cloud:297 devops:223 digital-twins:246 dns:278 document-intelligence:250 entra-id:251 event-grid:273 event-hubs:266 expressroute:287 fabric:281 files:248 firewall:240 front-door:224 functions:248 hdinsight:360 iot-hub:300 key-vault:291 kubernetes-service:279 load-balancer:240 log-analytics:213 logic-apps:230 machine-learning:446 managed-disks:285 managed-identity:242 maps:307 monitor:253 mysql:237 nat-gateway:218 network-security-group:279 notification-hubs:276 openai:340 pipelines:341 policy:250 postgresql:237 power-bi:222 private-endpoint:234 private-link:251 public-ip:271 purview:211 queue-storage:236 repos:232 resource-group:280 sentinel:313 service-bus:264 service-fabric:240 signalr:233 site-recovery:247 speech:231 sql-database:237 sql-managed-instance:255 static-web-apps:219 storage-account:281 stream-analytics:223 subnet:252 subscription:260 synapse-analytics:283 table-storage:229 traffic-manager:260 virtual-desktop:246 virtual-machine:218 virtual-network:245 virtual-wan:297 vision:251 vm-scale-set:226 vpn-gateway:265 web-application-firewall:284',
  },
];

export const shortNames: Readonly<Record<string, string>> = {
  aad: 'entra-id',
  acr: 'container-registry',
  'active-directory': 'entra-id',
  adf: 'data-factory',
  aks: 'kubernetes-service',
  apim: 'api-management',
  'app-gateway': 'application-gateway',
  'app-insights': 'application-insights',
  blob: 'blob-storage',
  cosmos: 'cosmos-db',
  'function-app': 'functions',
  nsg: 'network-security-group',
  postgres: 'postgresql',
  redis: 'cache-for-redis',
  sql: 'sql-database',
  storage: 'storage-account',
  synapse: 'synapse-analytics',
  vm: 'virtual-machine',
  vmss: 'vm-scale-set',
  vnet: 'virtual-network',
  waf: 'web-application-firewall',
};
