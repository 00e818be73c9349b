<!-- In every topology. A client's user, from alm cube-user, needs both settings of access control. -->
<clickhouse>
  <access_control_improvements>
    <users_without_row_policies_can_read_rows>true</users_without_row_policies_can_read_rows>
    <settings_constraints_replace_previous>true</settings_constraints_replace_previous>
  </access_control_improvements>
  <merge_tree><old_parts_lifetime>30</old_parts_lifetime></merge_tree>
</clickhouse>
