# promtool test rules monitoring/alerts.test.yml. Each series has one value a minute.
rule_files: [alerts.yml]

tests:
  - name: A service is down when it fails or vanishes, but not while one replica is left
    interval: 1m
    input_series:
      - {series: 'up{job="leeway", service="dashboard", instance="1"}', values: 1x20}
      - {series: 'up{job="leeway", service="dashboard", instance="2"}', values: 0x20}
      - {series: 'up{job="leeway", service="demand-service", instance="1"}', values: 1x20}
      - {series: 'up{job="leeway", service="weather-service", instance="1"}', values: 1x20}
      - {series: 'up{job="leeway", service="scheduler-service", instance="1"}', values: 1x20}
      - {series: 'up{job="leeway", service="optimiser-service", instance="1"}', values: 1x4 0x15}
      - {series: 'up{job="leeway", service="gpu-worker", instance="1"}', values: 1x4 stale}
    alert_rule_test:
      - {alertname: LeewayServiceDown, eval_time: 8m}
      - alertname: LeewayServiceDown
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: critical, service: optimiser-service}
            exp_annotations: {summary: "No replica of optimiser-service answers."}
          - exp_labels: {severity: critical, service: gpu-worker}
            exp_annotations: {summary: "No replica of gpu-worker answers."}

  - name: One restart is no loop
    interval: 1m
    input_series:
      - {series: 'process_start_time_seconds{job="leeway", service="dashboard"}', values: 1 1 2 2 3 3 4}
    alert_rule_test:
      - {alertname: LeewayRestarting, eval_time: 3m}
      - alertname: LeewayRestarting
        eval_time: 6m
        exp_alerts:
          - exp_labels: {severity: warning, service: dashboard}
            exp_annotations: {summary: "dashboard has restarted 3 times in half an hour."}

  - name: A broker outage shows as a lag that is no number
    interval: 1m
    input_series:
      - {series: 'leeway_consumer_lag{group="demand-service"}', values: 0x4 NaN NaN NaN NaN NaN 7}
    alert_rule_test:
      - {alertname: LeewayKafkaUnreachable, eval_time: 4m}
      - alertname: LeewayKafkaUnreachable
        eval_time: 9m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "The dashboard cannot reach Kafka."}
      - {alertname: LeewayKafkaUnreachable, eval_time: 10m}

  - name: The database and the outbox may pause, but not for minutes
    interval: 1m
    input_series:
      - {series: 'leeway_database_silence_seconds{service="demand-service"}', values: 1 90 1 1 61+60x5}
      - {series: 'leeway_outbox_age_seconds{service="scheduler-service"}', values: 0 90 0 0 61+60x5}
    alert_rule_test:
      - {alertname: LeewayDatabaseUnreachable, eval_time: 3m}
      - alertname: LeewayDatabaseUnreachable
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: critical, service: demand-service}
            exp_annotations: {summary: "demand-service gets no answer from the database."}
      - {alertname: LeewayOutboxStuck, eval_time: 3m}
      - alertname: LeewayOutboxStuck
        eval_time: 7m
        exp_alerts:
          - exp_labels: {severity: critical, service: scheduler-service}
            exp_annotations: {summary: "scheduler-service holds events that it cannot hand to Kafka."}

  - name: A busy service is behind and not stuck; transaction markers and a long study are neither
    interval: 1m
    input_series:
      - {series: 'leeway_consumer_lag{group="demand-service"}', values: 150000x20}
      - {series: 'leeway_events_taken_total{service="demand-service"}', values: 0+1000x20}
      - {series: 'leeway_consumer_lag{group="weather-service"}', values: 8x20}
      - {series: 'leeway_consumer_lag{group="scheduler-service"}', values: 40x20}
      - {series: 'leeway_events_taken_total{service="scheduler-service"}', values: 500x20}
      - {series: 'leeway_consumer_lag{group="optimiser-service"}', values: 900x20}
    alert_rule_test:
      - alertname: LeewayConsumerStuck
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: critical, service: scheduler-service, group: scheduler-service}
            exp_annotations: {summary: "scheduler-service has events waiting and takes none."}
      - {alertname: LeewayFallingBehind, eval_time: 10m}
      - alertname: LeewayFallingBehind
        eval_time: 16m
        exp_alerts:
          - exp_labels: {severity: warning, group: demand-service}
            exp_annotations: {summary: "demand-service is more than 100,000 events behind."}

  - name: Slow decisions and fallbacks are judged for items and farms apart
    interval: 1m
    input_series:
      - {series: 'leeway_decision_latency_seconds_bucket{kind="items", le="60.0"}', values: 0+80x10}
      - {series: 'leeway_decision_latency_seconds_bucket{kind="items", le="300.0"}', values: 0+100x10}
      - {series: 'leeway_decision_latency_seconds_bucket{kind="items", le="+Inf"}', values: 0+100x10}
      - {series: 'leeway_decision_latency_seconds_bucket{kind="farms", le="60.0"}', values: 0+1x10}
      - {series: 'leeway_decision_latency_seconds_bucket{kind="farms", le="300.0"}', values: 0+1x10}
      - {series: 'leeway_decision_latency_seconds_bucket{kind="farms", le="+Inf"}', values: 0+1x10}
      - {series: 'leeway_decisions_committed_total{kind="items"}', values: 0+100x10}
      - {series: 'leeway_decisions_committed_total{kind="farms"}', values: 0+1x10}
      - {series: 'leeway_decision_fallbacks_total{kind="items"}', values: 0+2x10}
      - {series: 'leeway_decision_fallbacks_total{kind="farms"}', values: 0+1x10}
    alert_rule_test:
      - alertname: LeewayDecisionsSlow
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: warning, kind: items}
            exp_annotations: {summary: "One decision in twenty for items takes over a minute."}
      - alertname: LeewayDecidingWithoutPlans
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: warning, kind: farms}
            exp_annotations: {summary: "Over a quarter of the decisions for farms are made by the safe rule."}

  - name: A worker that never had a GPU has not lost one
    interval: 1m
    input_series:
      - {series: 'leeway_backend_fallbacks_total{instance="cpu"}', values: 1x10}
      - {series: 'leeway_backend_fallbacks_total{instance="cuda"}', values: 0x5 1x4}
    alert_rule_test:
      - alertname: LeewayGpuFallback
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: warning, instance: cuda}
            exp_annotations: {summary: "The worker at cuda has moved work from a GPU to the CPU."}

  - name: The first dead letter counts as much as a later one, each for an hour
    interval: 1m
    input_series:
      - {series: 'leeway_dead_letters_total{topic="demand.sales"}', values: _x5 1x80 2x10}
    alert_rule_test:
      - alertname: LeewayDeadLetters
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: warning, topic: demand.sales}
            exp_annotations: {summary: "Events from demand.sales were refused in the last hour."}
      - {alertname: LeewayDeadLetters, eval_time: 80m}
      - alertname: LeewayDeadLetters
        eval_time: 90m
        exp_alerts:
          - exp_labels: {severity: warning, topic: demand.sales}
            exp_annotations: {summary: "Events from demand.sales were refused in the last hour."}

  - name: A source that sometimes works is not failing
    interval: 1m
    input_series:
      - {series: 'leeway_weather_polls_total{source="ndbc", worked="false"}', values: 0+1x90}
      - {series: 'leeway_weather_polls_total{source="open-meteo-wind", worked="false"}', values: 0+1x90}
      - {series: 'leeway_weather_polls_total{source="open-meteo-wind", worked="true"}', values: 1x29 2x29 3x30}
    alert_rule_test:
      - {alertname: LeewayWeatherFeedFailing, eval_time: 30m}
      - alertname: LeewayWeatherFeedFailing
        eval_time: 85m
        exp_alerts:
          - exp_labels: {severity: warning, source: ndbc}
            exp_annotations: {summary: "Polls of ndbc fail, and none has worked for over an hour."}

  - name: Only lasting garbage collection means a small heap
    interval: 1m
    input_series:
      - {series: 'jvm_gc_overhead{job="leeway", service="dashboard"}', values: 0.5x3 0.01x10}
      - {series: 'jvm_gc_overhead{job="leeway", service="gpu-worker"}', values: 0.5x14}
    alert_rule_test:
      - alertname: LeewayShortOfMemory
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: warning, service: gpu-worker}
            exp_annotations: {summary: "gpu-worker spends over 30% of its time collecting garbage."}
