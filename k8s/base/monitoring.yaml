apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata: {name: congruence}
spec:
  selector: {matchLabels: {app: metrics}}
  podTargetLabels: [app]
  endpoints: [{port: http, path: /q/metrics}]
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata: {name: congruence}
spec:
  groups:
    - name: congruence
      rules:
        - alert: ServiceDown
          expr: count(max by (app) (up{namespace="congruence", service="metrics"}) == 1) < 5 or absent(up{namespace="congruence", service="metrics"} == 1)
          for: 5m
          annotations: {summary: "One of the five services has no pod that answers."}
        - alert: OutageLasts
          expr: sum by (app) (rate(alm_outages_total[5m])) > 0
          for: 10m
          annotations: {summary: "{{ $labels.app }} is waiting for a store or for the gateway."}
        - alert: RunFailed
          expr: sum(increase(alm_runs_ended_total{status="FAILED"}[15m])) > 0
          annotations: {summary: "A run has failed. Its page gives the cause."}
        - alert: DeadLetters
          expr: sum by (app) (increase(alm_dead_letters_total[15m])) > 0
          annotations: {summary: "{{ $labels.app }} could not handle a record."}
        - alert: LagLasts
          expr: sum by (app) (kafka_consumer_fetch_manager_records_lag{namespace="congruence"}) > 100
          for: 30m
          annotations: {summary: "{{ $labels.app }} is not keeping up."}
        - alert: DiskFilling
          expr: kubelet_volume_stats_available_bytes{namespace="congruence"} / kubelet_volume_stats_capacity_bytes < 0.15
          for: 15m
          annotations: {summary: "{{ $labels.persistentvolumeclaim }} is nearly full. Delete runs, or enlarge it."}
