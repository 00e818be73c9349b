apiVersion: 1
providers:
  - name: Congruence
    folder: Congruence
    type: file
    options:
      path: /etc/congruence/dashboards
