# One server: the cube's tables are not replicated. The first two files are those of deploy/clickhouse.
apiVersion: clickhouse.altinity.com/v1
kind: ClickHouseInstallation
metadata: {name: alm}
spec:
  defaults:
    templates: {podTemplate: server, dataVolumeClaimTemplate: data}
  configuration:
    clusters: [{name: cube, layout: {shardsCount: 1, replicasCount: 1}}]
    # The operator's default user has no password.
    users: {default/networks/ip: 127.0.0.1/32}
    settings: {backups/allowed_path: /backups}
    files:
      config.d/alm.xml: |
        <!-- In every topology. A client's user, from alm cube-user, needs both settings of access control. -->
        <clickhouse>
          <access_control_improvements>
            <users_without_row_policies_can_read_rows>true</users_without_row_policies_can_read_rows>
            <settings_constraints_replace_previous>true</settings_constraints_replace_previous>
          </access_control_improvements>
          <merge_tree><old_parts_lifetime>30</old_parts_lifetime></merge_tree>
        </clickhouse>
      users.d/alm.xml: |
        <!-- The platform's two users, in every topology. Their passwords come from ClickHouse's environment. -->
        <clickhouse>
          <profiles>
            <alm_reader><readonly>2</readonly></alm_reader>
          </profiles>
          <users>
            <alm_writer>
              <password from_env="CUBE_WRITER_PASSWORD"/>
              <networks><ip>::/0</ip></networks>
              <profile>default</profile>
              <grants>
                <query>GRANT ALL ON alm.*</query>
                <query>GRANT ALL ON alm_store.*</query>
                <query>GRANT ALL ON alm_work.*</query>
                <query>GRANT TABLE ENGINE ON *</query>
                <query>GRANT SELECT ON system.*</query>
              </grants>
            </alm_writer>
            <alm_reader>
              <password from_env="CUBE_READER_PASSWORD"/>
              <networks><ip>::/0</ip></networks>
              <profile>alm_reader</profile>
              <grants>
                <query>GRANT SELECT ON alm.*</query>
                <query>GRANT SELECT ON alm_store.*</query>
              </grants>
            </alm_reader>
          </users>
        </clickhouse>
  templates:
    volumeClaimTemplates:
      - {name: data, reclaimPolicy: Retain, spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 200Gi}}}}
      - {name: backups, reclaimPolicy: Retain, spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 600Gi}}}}
    podTemplates:
      - name: server
        spec:
          securityContext: {runAsNonRoot: true, runAsUser: 101, fsGroup: 101}
          containers:
            - name: clickhouse
              image: clickhouse/clickhouse-server:26.7
              resources: {requests: {cpu: "2", memory: 8Gi}, limits: {memory: 8Gi}}
              volumeMounts: [{name: backups, mountPath: /backups}]
              env:
                - {name: CUBE_WRITER_PASSWORD, valueFrom: {secretKeyRef: {name: alm-secrets, key: CUBE_WRITER_PASSWORD}}}
                - {name: CUBE_READER_PASSWORD, valueFrom: {secretKeyRef: {name: alm-secrets, key: CUBE_READER_PASSWORD}}}
            # Each night at two, UTC. The last two copies are kept.
            - name: backup
              image: clickhouse/clickhouse-server:26.7
              resources: {requests: {cpu: 10m, memory: 256Mi}, limits: {memory: 512Mi}}
              volumeMounts: [{name: backups, mountPath: /backups}]
              command: [bash, -c]
              args:
                - |
                  while sleep "$(expr 86400 - \( "$(date +%s)" - 7200 \) % 86400)"; do
                    clickhouse-client --receive_timeout 36000 --query "BACKUP DATABASE alm_store, DATABASE alm_work, DATABASE alm TO File('/backups/cube-$(date +%F)/')" &&
                      ls -d /backups/cube-* | head -n -2 | xargs -r rm -r
                  done
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: clickhouse}
spec:
  podSelector: {matchLabels: {clickhouse.altinity.com/chi: alm}}
  policyTypes: [Ingress]
  ingress:
    - from:
        - {podSelector: {matchExpressions: [{key: app, operator: In, values: [gateway, aggregator, grafana]}]}}
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: clickhouse-operator}}}
      ports: [{port: 8123}]
