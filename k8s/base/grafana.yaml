apiVersion: apps/v1
kind: Deployment
metadata: {name: grafana}
spec:
  strategy: {type: Recreate}
  selector: {matchLabels: {app: grafana}}
  template:
    metadata: {labels: {app: grafana}}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 472, fsGroup: 472, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: grafana
          image: grafana/grafana:12.3.0
          ports: [{name: http, containerPort: 3000}]
          resources: {requests: {cpu: 100m, memory: 512Mi}, limits: {memory: 512Mi}}
          securityContext: {readOnlyRootFilesystem: true, allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          envFrom: [{configMapRef: {name: grafana}}]
          env:
            - {name: GF_SECURITY_ADMIN_PASSWORD, valueFrom: {secretKeyRef: {name: alm-secrets, key: GRAFANA_PASSWORD}}}
            - {name: CUBE_PASSWORD, valueFrom: {secretKeyRef: {name: alm-secrets, key: CUBE_READER_PASSWORD}}}
          readinessProbe: {httpGet: {path: /api/health, port: http}}
          livenessProbe: {httpGet: {path: /api/health, port: http}, initialDelaySeconds: 120}
          volumeMounts:
            - {name: data, mountPath: /var/lib/grafana}
            - {name: tmp, mountPath: /tmp}
            - {name: dashboards, mountPath: /etc/congruence/dashboards}
            - {name: provisioning, mountPath: /etc/grafana/provisioning}
      volumes:
        - {name: data, persistentVolumeClaim: {claimName: grafana}}
        - {name: tmp, emptyDir: {}}
        - {name: dashboards, configMap: {name: grafana-dashboards}}
        - name: provisioning
          configMap:
            name: grafana-provisioning
            items: [{key: cube.yaml, path: datasources/cube.yaml}, {key: congruence.yaml, path: dashboards/congruence.yaml}]
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata: {name: grafana}
spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 2Gi}}}
---
apiVersion: v1
kind: Service
metadata: {name: grafana}
spec:
  selector: {app: grafana}
  ports: [{name: http, port: 3000, targetPort: http}]
