# docs/operations.md says what to do about each alert.
groups:
  - name: leeway
    rules:
      - record: service:leeway_replicas:up
        expr: count by (service) (up{job="leeway"} == 1)

      # A service without pods or containers is no target at all, so each is asked for by name.
      - alert: LeewayServiceDown
        expr: |
          absent(service:leeway_replicas:up{service="dashboard"})
          or absent(service:leeway_replicas:up{service="demand-service"})
          or absent(service:leeway_replicas:up{service="weather-service"})
          or absent(service:leeway_replicas:up{service="scheduler-service"})
          or absent(service:leeway_replicas:up{service="optimiser-service"})
          or absent(service:leeway_replicas:up{service="gpu-worker"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No replica of {{ $labels.service }} answers.

      - alert: LeewayRestarting
        expr: max by (service) (changes(process_start_time_seconds{job="leeway"}[30m])) >= 3
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} has restarted {{ $value }} times in half an hour."

      # The lag is NaN while the dashboard cannot ask Kafka, and only NaN differs from itself.
      - alert: LeewayKafkaUnreachable
        expr: count(leeway_consumer_lag != leeway_consumer_lag)
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: The dashboard cannot reach Kafka.

      - alert: LeewayDatabaseUnreachable
        expr: max by (service) (leeway_database_silence_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} gets no answer from the database."

      - alert: LeewayOutboxStuck
        expr: max by (service) (leeway_outbox_age_seconds) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} holds events that it cannot hand to Kafka."

      # A producer's transactions leave a lag of one on each partition, of which a service has up to 16.
      - alert: LeewayConsumerStuck
        expr: |
          label_replace(max by (group) (leeway_consumer_lag{group=~"(demand|weather|scheduler)-service"}), "service", "$1", "group", "(.*)") > 16
          unless on (service) rate(leeway_events_taken_total[5m]) > 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} has events waiting and takes none."

      - alert: LeewayFallingBehind
        expr: max by (group) (leeway_consumer_lag) > 100000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.group }} is more than 100,000 events behind."

      - alert: LeewayDecisionsSlow
        expr: histogram_quantile(0.95, sum by (kind, le) (rate(leeway_decision_latency_seconds_bucket[30m]))) > 60
        labels: {severity: warning}
        annotations:
          summary: One decision in twenty for {{ $labels.kind }} takes over a minute.

      - alert: LeewayDecidingWithoutPlans
        expr: |
          sum by (kind) (increase(leeway_decision_fallbacks_total[1h]))
          / sum by (kind) (increase(leeway_decisions_committed_total[1h])) > 0.25
        labels: {severity: warning}
        annotations:
          summary: Over a quarter of the decisions for {{ $labels.kind }} are made by the safe rule.

      - alert: LeewayGpuFallback
        expr: sum by (instance) (increase(leeway_backend_fallbacks_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: The worker at {{ $labels.instance }} has moved work from a GPU to the CPU.

      # The counter appears with the first dead letter, which increase() alone would miss.
      - alert: LeewayDeadLetters
        expr: |
          count by (topic) (
            increase(leeway_dead_letters_total[1h]) > 0
            or (leeway_dead_letters_total unless leeway_dead_letters_total offset 1h)
          )
        labels: {severity: warning}
        annotations:
          summary: Events from {{ $labels.topic }} were refused in the last hour.

      # A failing source is asked at least every two hours.
      - alert: LeewayWeatherFeedFailing
        expr: |
          sum by (source) (increase(leeway_weather_polls_total{worked="false"}[3h])) > 0
          unless sum by (source) (increase(leeway_weather_polls_total{worked="true"}[1h])) > 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: Polls of {{ $labels.source }} fail, and none has worked for over an hour.

      - alert: LeewayShortOfMemory
        expr: max by (service) (jvm_gc_overhead{job="leeway"}) > 0.3
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} spends over 30% of its time collecting garbage."
