<!-- In a container. The local stack's engine needs that user to start. -->
<clickhouse><users><default remove="remove"/></users></clickhouse>
