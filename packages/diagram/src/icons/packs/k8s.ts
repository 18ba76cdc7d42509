// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/k8s-0.bin', import.meta.url),
    contents:
      'api-server:364 cloud-controller-manager:398 cluster:278 cluster-role:349 cluster-role-binding:424 config-map:556 container:392 control-plane:332 controller-manager:355 cron-job:339 custom-resource-definition:369 daemon-set:629 deployment:446 endpoints:287 etcd:293 gateway:325 group:309 horizontal-pod-autoscaler:423 ingress:373 init-container:670 job:362 kube-proxy:368 kubelet:757 limit-range:269 namespace:479 network-policy:444 node:375 persistent-volume:464 persistent-volume-claim:406 pod:321 pod-security:482 replica-set:316 resource-quota:262 role:315 role-binding:415 scheduler:324 secret:357 service:454 service-account:307 stateful-set:578 storage-class:357 user:287 volume:342',
  },
];

export const shortNames: Readonly<Record<string, string>> = {
  api: 'api-server',
  cm: 'config-map',
  crd: 'custom-resource-definition',
  deploy: 'deployment',
  ds: 'daemon-set',
  ep: 'endpoints',
  hpa: 'horizontal-pod-autoscaler',
  ing: 'ingress',
  netpol: 'network-policy',
  ns: 'namespace',
  pv: 'persistent-volume',
  pvc: 'persistent-volume-claim',
  quota: 'resource-quota',
  rs: 'replica-set',
  sa: 'service-account',
  sc: 'storage-class',
  sts: 'stateful-set',
  svc: 'service',
};
