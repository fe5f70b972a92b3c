package dev.sito.internal.preprocess;

import dev.sito.internal.text.Language;
import dev.sito.internal.text.Message;
import dev.sito.internal.text.Scanning;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A template's call: {@code #Name} or {@code #Name("a", "b")}. {@code end} is the offset after it. */
record Call(String name, List<Source> arguments, int end) {
    static Call read(Source source, int hash, Language language) {
        String text = source.text();
        String name = Scanning.wordAfter(text, hash);
        int afterName = hash + 1 + name.length();
        int open = Scanning.skipBlanks(text, afterName);
        int index = text.startsWith("(", open) ? Scanning.skipBlanks(text, open + 1) : -1;
        // A bracket that opens anything else belongs to the query, as in: #Negated (A OR B).
        if (index < 0 || (open > afterName && !text.startsWith("\"", index) && !text.startsWith(")", index))) {
            return new Call(name, List.of(), afterName);
        }
        List<Source> arguments = new ArrayList<>();
        while (!text.startsWith(")", index)) {
            if (!arguments.isEmpty()) {
                if (!text.startsWith(",", index)) {
                    throw source.failure(index, Message.BAD_TEMPLATE_CALL.of(name));
                }
                index = Scanning.skipBlanks(text, index + 1);
            }
            Splice argument = new Splice(source.slice(index, index));
            index = Scanning.skipBlanks(text, readString(source, index, name, argument));
            Source written = argument.build();
            Text note = Message.ARGUMENT_OF.of(arguments.size() + 1, name);
            // A comment that ran to the argument's end would go on into the template's own text.
            arguments.add(new Source(
                    Scanning.withoutComments(written.text(), language, false),
                    offset -> written.place(offset).noting(note)));
        }
        return new Call(name, arguments, index + 1);
    }

    private static int readString(Source source, int start, String name, Splice value) {
        String text = source.text();
        if (!text.startsWith("\"", start)) {
            throw source.failure(start, Message.BAD_TEMPLATE_CALL.of(name));
        }
        int from = start + 1;
        while (true) {
            int quote = text.indexOf('"', from);
            if (quote < 0) {
                throw source.failure(start, Message.UNCLOSED_STRING.of());
            }
            boolean doubled = text.startsWith("\"\"", quote);
            value.append(source, from, doubled ? quote + 1 : quote);
            if (!doubled) {
                return quote + 1;
            }
            from = quote + 2;
        }
    }
}
