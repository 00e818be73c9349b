# Grafana fills in the variables from its environment. The user can only read.
apiVersion: 1
datasources:
  - name: Congruence cube
    uid: alm-cube
    type: grafana-clickhouse-datasource
    isDefault: true
    editable: false
    jsonData:
      protocol: http
      host: $CUBE_HOST
      port: $CUBE_PORT
      secure: $CUBE_SECURE
      defaultDatabase: alm
      username: $CUBE_USER
    secureJsonData:
      password: $CUBE_PASSWORD
