# The topics as the services would create them; a test holds the two together. Times are quoted to stay whole numbers.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: demand.sales}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: demand.periods}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: weather.readings}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: turbine.failures}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: offshore.shifts}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: operations.reports}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: decisions.orders}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: decisions.purchases}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: decisions.dispatch}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: plans.requests}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: plans.published}
spec: {partitions: 4, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: operations.alerts}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "1209600000", segment.ms: "302400000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sites.changes}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "3600000", segment.ms: "900000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: simulation.batches}
spec: {partitions: 16, replicas: 3, config: {retention.ms: "3600000", segment.ms: "900000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: simulation.results}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "3600000", segment.ms: "900000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: simulation.workers}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "3600000", segment.ms: "900000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: simulation.workloads}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "86400000", segment.ms: "21600000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: bulk.chunks}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "1814400000", segment.ms: "453600000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: dead.letters}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "1814400000", segment.ms: "453600000"}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: dead.letters.resent}
spec: {partitions: 1, replicas: 3, config: {retention.ms: "2419200000", segment.ms: "604800000"}}
