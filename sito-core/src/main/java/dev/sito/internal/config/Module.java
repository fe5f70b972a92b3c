package dev.sito.internal.config;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.model.Field;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Table;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.TextFiles;
import dev.sito.internal.yaml.Node;
import dev.sito.internal.yaml.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A ready-made module: what it adds to a configuration, and what it asks of each right. */
interface Module {
    /** A restriction that is generated. With no fields it is for all the others. */
    record Demand(List<Field> fields, String text) {}

    /** Its objects and templates, with the keys of {@code sito.yaml}. Parts of one definition may come from several. */
    List<Node.Mapping> definitions();

    Options options();

    List<Demand> demands(Table table, Right right);

    static Node.Mapping resource(String name) {
        try (InputStream stream = requireNonNull(Module.class.getResourceAsStream(name))) {
            return Yaml.parse(name, TextFiles.decode(stream.readAllBytes(), name))
                    .mapping();
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }

    /** An argument of a template. */
    static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** What every module takes: the roles, tables and fields that it is to leave alone. */
    final class Options {
        final Node.Mapping body;
        private final Set<Object> excepted = new HashSet<>();

        Options(Node.Mapping body) {
            this.body = body;
        }

        /** Call it once the tables can be asked for. */
        void resolve(Metadata metadata) {
            body.itemsOf("except").forEach(name -> excepted.add(member(metadata, name)));
            body.itemsOf("fullAccess").forEach(role -> role.locating(() -> metadata.roleName(role.text())));
        }

        /** By default, those with Administration. */
        boolean leavesAlone(Role role) {
            return body.find("fullAccess")
                    .map(roles -> roles.oneOrMany().stream().anyMatch(name -> Names.same(name.text(), role.name())))
                    .orElseGet(() -> role.grant(Targets.CONFIGURATION, Right.ADMINISTRATION)
                            .value());
        }

        boolean excepts(Object tableOrField) {
            return excepted.contains(tableOrField);
        }

        /** The table, tabular section or field that a full name stands for. */
        static Object member(Metadata metadata, Node name) {
            List<String> parts = Names.split(name.text());
            return name.locating(() -> {
                Table table = metadata.table(metadata.objects()
                        .get(String.join(
                                ".", parts.subList(0, parts.size() > 4 ? parts.size() : Math.min(2, parts.size())))));
                return parts.size() == 2
                        ? table
                        : parts.size() == 4
                                ? table.requiredSection(parts.get(2)).requiredField(parts.get(3))
                                : table.section(parts.get(2))
                                        .map(Object.class::cast)
                                        .orElseGet(() -> table.requiredField(parts.get(2)));
            });
        }
    }
}
