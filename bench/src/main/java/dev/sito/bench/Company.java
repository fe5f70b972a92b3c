package dev.sito.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Who may see what: the same every time, and known to the benchmark apart from any restriction's text. */
final class Company {
    static final int ORGANIZATIONS = 20;
    static final int STORES = 2_000;
    static final int PARTNERS = 10_000;
    static final int PARTNER_GROUPS = 100;
    static final int GROUPS = 200;
    static final int USERS = 1_000;
    /** An access key stands for one organization and this many stores. */
    static final int STORES_PER_KEY = 20;

    static final int NARROW_USER = 0;
    static final int WIDE_USER = 1;
    static final int USER_IN_MANY_GROUPS = 2;

    /** The values of one kind that a group lists: the only ones allowed, or the only ones denied. */
    record Choice(boolean allButListed, List<Integer> listed) {
        static final Choice ALL = new Choice(true, List.of());
    }

    record Group(Choice organizations, Choice stores, Choice partnerGroups) {}

    final List<Group> groups = new ArrayList<>();
    final List<List<Integer>> groupsOfUsers = new ArrayList<>();

    Company() {
        Random random = new Random(1);
        BiFunction<Integer, Integer, Choice> some = (count, among) -> new Choice(
                false, random.ints(0, among).distinct().limit(count).boxed().toList());
        for (int group = 0; group < GROUPS; group++) {
            if (group == 3) {
                groups.add(
                        new Group(new Choice(true, some.apply(2, ORGANIZATIONS).listed()), Choice.ALL, Choice.ALL));
            } else if (group >= 10 && group < 60) {
                groups.add(new Group(some.apply(5, ORGANIZATIONS), some.apply(195, STORES), Choice.ALL));
            } else {
                groups.add(new Group(
                        some.apply(2, ORGANIZATIONS),
                        some.apply(80, STORES),
                        group % 10 == 2 ? new Choice(true, List.of(group % PARTNER_GROUPS)) : Choice.ALL));
            }
        }
        groupsOfUsers.add(List.of(0, 1, 2));
        groupsOfUsers.add(List.of(3, 4, 5));
        groupsOfUsers.add(IntStream.range(10, 60).boxed().toList());
        while (groupsOfUsers.size() < USERS) {
            groupsOfUsers.add(some.apply(3, GROUPS).listed());
        }
    }

    static int groupOfPartner(int partner) {
        return partner % PARTNER_GROUPS;
    }

    static int keyOf(int organization, int store) {
        return organization * (STORES / STORES_PER_KEY) + store / STORES_PER_KEY;
    }

    static int keys() {
        return ORGANIZATIONS * STORES / STORES_PER_KEY;
    }

    /** Each user has a set of access keys of their own, which opens 1.2 % of the documents. */
    static List<Integer> keysOf(int user) {
        return new Random(user).ints(0, keys()).distinct().limit(24).boxed().toList();
    }

    List<Group> groupsOf(int user) {
        return groupsOfUsers.get(user).stream().map(groups::get).toList();
    }
}
