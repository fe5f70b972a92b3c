package dev.sito.internal.bind;

import static java.util.stream.Collectors.joining;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Types;
import dev.sito.internal.text.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The columns of a virtual table, and the query that defines those of them that are used. */
final class View {
    /** One column. It is equal only to itself. */
    static final class Member {
        final String id;
        final Types types;
        private final List<String> spellings;

        private Member(String id, List<String> spellings, Types types) {
            this.id = id;
            this.spellings = spellings;
            this.types = types;
        }
    }

    private final VirtualCall call;
    private final List<Member> members = new ArrayList<>();
    private Function<List<Member>, String> definition = used -> "";

    View(VirtualCall call) {
        this.call = call;
    }

    Member add(Word name, Types types) {
        return add(
                Stream.concat(Stream.of(name.in(call.language)), name.spellings(call.language).stream())
                        .toList(),
                types);
    }

    Member add(Field field) {
        return add(
                Stream.concat(Stream.of(field.in(call.language)), field.spellings().stream())
                        .toList(),
                field.types());
    }

    /** The same column as another view's. */
    Member add(Member other) {
        return add(other.spellings, other.types);
    }

    /** One that only another defining query can name, by its {@code id}. */
    Member add(Types types) {
        return add(List.of(), types);
    }

    /** {@code text} gets the columns that are used, and must select just those, in that order. */
    View defined(Function<List<Member>, String> text) {
        definition = text;
        return this;
    }

    /** What a defining query selects. */
    static String items(List<Member> used, Function<Member, String> value) {
        return used.isEmpty()
                ? "TRUE"
                : used.stream()
                        .map(member -> value.apply(member) + " AS " + member.id)
                        .collect(joining(", "));
    }

    /** With {@code whole}, each of its rows contributes to a query without ALLOWED, whatever that query then keeps. */
    Occurrence.Nested in(Block block, boolean whole) {
        List<BoundQuery.Column> columns = members.stream()
                .map(member -> new BoundQuery.Column(
                        whole
                                ? member.spellings
                                : Stream.concat(Stream.of(member.id), member.spellings.stream())
                                        .toList(),
                        member.types))
                .toList();
        return new Occurrence.Nested(block, columns, whole, used -> {
            BoundQuery query =
                    call.bind(definition.apply(used.stream().map(members::get).toList()));
            // A union of one widens each value to the types that its column has promised.
            return used.isEmpty()
                    ? query
                    : new BoundQuery.UnionAll(used.stream().map(columns::get).toList(), List.of(query));
        });
    }

    private Member add(List<String> spellings, Types types) {
        members.add(new Member(VirtualCall.OWN + "c" + members.size(), spellings, types));
        return members.get(members.size() - 1);
    }
}
