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
