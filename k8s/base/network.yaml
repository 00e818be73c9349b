# /internal and /q are left out: they are for the workers and for Prometheus.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: {name: congruence}
spec:
  tls: [{hosts: [alm.example.com, grafana.example.com], secretName: alm-tls}]
  rules:
    - host: alm.example.com
      http:
        paths:
          - {path: /, pathType: Exact, backend: {service: {name: gateway, port: {name: http}}}}
          - {path: /assets, pathType: Prefix, backend: {service: {name: gateway, port: {name: http}}}}
          - {path: /api, pathType: Prefix, backend: {service: {name: gateway, port: {name: http}}}}
          - {path: /sign-in, pathType: Prefix, backend: {service: {name: gateway, port: {name: http}}}}
    - host: grafana.example.com
      http:
        paths:
          - {path: /, pathType: Prefix, backend: {service: {name: grafana, port: {name: http}}}}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: services}
spec:
  podSelector: {matchLabels: {tier: service}}
  policyTypes: [Ingress]
  ingress:
    - from:
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: gateway}
spec:
  podSelector: {matchLabels: {app: gateway}}
  policyTypes: [Ingress]
  ingress:
    - from:
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}}
        - {podSelector: {matchLabels: {tier: service}}}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: grafana}
spec:
  podSelector: {matchLabels: {app: grafana}}
  policyTypes: [Ingress]
  ingress:
    - from:
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}}
      ports: [{port: 3000}]
