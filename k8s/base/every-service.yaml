apiVersion: apps/v1
kind: Deployment
metadata: {name: every-service}
spec:
  template:
    metadata: {labels: {tier: service}}
    spec:
      # Kubernetes would otherwise add variables that start with ALM_, which a service refuses as unknown.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 10001, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: service
          ports: [{name: http, containerPort: 8080}]
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          env:
            - {name: ALM_SERVICE_TOKEN, valueFrom: {secretKeyRef: {name: alm-secrets, key: SERVICE_TOKEN}}}
          startupProbe: {httpGet: {path: /q/health/started, port: http}, periodSeconds: 3, failureThreshold: 60}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, periodSeconds: 10, timeoutSeconds: 8}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 20, timeoutSeconds: 10}
          # Lets the pod leave its Service before it stops answering.
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: trust, mountPath: /trust, readOnly: true}
      volumes:
        - {name: tmp, emptyDir: {sizeLimit: 1Gi}}
        - name: trust
          projected:
            sources:
              - secret: {name: alm-cluster-ca-cert, items: [{key: ca.crt, path: kafka.crt}]}
              - secret: {name: alm-postgres-ca, items: [{key: ca.crt, path: postgres.crt}]}
