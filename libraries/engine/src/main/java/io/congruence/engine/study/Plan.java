package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.List;

/** What the plan promises. */
public record Plan(List<Group> groups, Payment payment) {
    public Plan {
        groups = List.copyOf(groups);
        Require.that(!groups.isEmpty(), "a plan needs rules");
    }

    /** The place of a group, or -1. A plan without groups takes every member, whatever the member file calls them. */
    public int placeOf(String group) {
        for (int place = 0; place < groups.size(); place++) {
            if (groups.get(place).name().isEmpty() || groups.get(place).name().equalsIgnoreCase(group)) {
                return place;
            }
        }
        return -1;
    }

    public boolean feedsBack() {
        return groups.stream().anyMatch(Group::feedsBack);
    }
}
