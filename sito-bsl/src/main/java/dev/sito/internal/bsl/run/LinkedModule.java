package dev.sito.internal.bsl.run;

import dev.sito.internal.bsl.syntax.Context;
import dev.sito.internal.bsl.syntax.Method;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.syntax.Parser;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One module with the texts that extensions add to it. They are parsed when a method is first looked for. Safe for threads. */
final class LinkedModule {
    /** @param interceptions by the key of the extended method, the last extension's first */
    private record Parsed(List<Map<String, Routine>> layers, Map<String, List<Interception>> interceptions) {}

    private final String name;
    private final @Nullable CommonModule properties;
    private final @Nullable ObjectName owner;
    private final Supplier<List<SourceCode.ModuleText>> texts;
    private final Set<Interception> validated = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Parsed parsed;

    /** A common module has {@code properties}, and the manager module of an object with a table has an {@code owner}. */
    LinkedModule(
            String name,
            @Nullable CommonModule properties,
            @Nullable ObjectName owner,
            Supplier<List<SourceCode.ModuleText>> texts) {
        this.name = name;
        this.properties = properties;
        this.owner = owner;
        this.texts = texts;
    }

    String name() {
        return name;
    }

    @Nullable
    ObjectName owner() {
        return owner;
    }

    boolean reusesValues() {
        return properties != null && properties.reuse() != CommonModule.Reuse.NONE;
    }

    /** What other modules can call. */
    @Nullable
    Routine exported(Name method) {
        for (Map<String, Routine> layer : parsed().layers()) {
            Routine routine = layer.get(method.key());
            if (routine != null && routine.is(Method.Modifier.EXPORT)) {
                return routine;
            }
        }
        return null;
    }

    /** What code of one layer can call: its own methods, those of the first layer, and the exported ones of the others. */
    @Nullable
    Routine visible(Name method, int layer) {
        List<Map<String, Routine>> layers = parsed().layers();
        Routine routine =
                layers.get(layer).getOrDefault(method.key(), layers.get(0).get(method.key()));
        return routine == null ? exported(method) : routine;
    }

    /** The methods of all the layers that have an English name of the {@link Vocabulary}. */
    List<Routine> handlers(String english) {
        return parsed().layers().stream()
                .flatMap(layer -> layer.values().stream())
                .filter(routine -> Vocabulary.english(routine.method().name()).equals(english))
                .toList();
    }

    /** Those that wrap a method, from the outermost. */
    List<Interception> interceptions(Routine routine) {
        List<Interception> all =
                parsed().interceptions().get(routine.method().name().key());
        return all == null || routine.layer() > 0 ? List.of() : all;
    }

    /** The interceptions of an event, for which the configuration itself need not have a handler. */
    List<Interception> interceptions(String english) {
        return parsed().interceptions().entrySet().stream()
                .filter(entry -> Vocabulary.english(entry.getKey()).equals(english))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    /** The platform refuses an extension whose copy of a method, with its edits undone, is not the method as it is now. */
    void validate(Interception change, Routine original) {
        if (validated.contains(change)) {
            return;
        }
        Routine changed = change.routine();
        boolean same = Parser.moduleBeforeEdits(changed.source(), Context.SERVER).methods().stream()
                .filter(method -> method.name().equals(changed.method().name()))
                .anyMatch(original.method()::hasSameBody);
        if (!same) {
            throw changed.source()
                    .failure(
                            changed.method().name().at(),
                            RunMessage.CHANGED_METHOD.of(original.method().name(), change.extension()));
        }
        validated.add(change);
    }

    private Parsed parsed() {
        Parsed known = parsed;
        if (known == null) {
            known = parse();
            parsed = known;
        }
        return known;
    }

    private Parsed parse() {
        List<SourceCode.ModuleText> all = texts.get();
        List<Map<String, Routine>> layers = new ArrayList<>();
        Map<String, List<Interception>> interceptions = new HashMap<>();
        for (SourceCode.ModuleText text : all) {
            Map<String, Routine> routines = new LinkedHashMap<>();
            for (Method method : Parser.module(text.source(), Context.SERVER).methods()) {
                Routine routine = new Routine(this, layers.size(), text.source(), method);
                routines.putIfAbsent(method.name().key(), routine);
                for (Method.Annotation annotation : method.header().annotations()) {
                    Interception.Sort.of(annotation)
                            .ifPresent(sort -> interceptions
                                    .computeIfAbsent(Names.fold(annotation.argument()), key -> new ArrayList<>())
                                    .add(new Interception(routine, sort, text.extension())));
                }
            }
            layers.add(routines);
        }
        interceptions
                .values()
                .forEach(list -> list.sort(Comparator.comparing(
                                (Interception each) -> -each.routine().layer())
                        .thenComparing(Interception::sort)));
        return new Parsed(layers, interceptions);
    }
}
