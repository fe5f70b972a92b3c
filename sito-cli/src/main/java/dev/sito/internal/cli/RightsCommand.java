package dev.sito.internal.cli;

import dev.sito.internal.branches.Imprints;
import dev.sito.internal.engine.Engine;
import dev.sito.internal.inspect.RoleRights;
import dev.sito.internal.matrix.Matrix;
import dev.sito.internal.matrix.MatrixMessage;
import dev.sito.internal.matrix.MatrixPage;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Target;
import dev.sito.internal.model.Targets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rights",
        description = "Show the matrix of objects and rights: of each role, of some roles together, or of a user.",
        footer = {
            "",
            "Examples:",
            "  sito rights Document.Invoice",
            "  sito rights -d data.yaml -u olena --format html > olena.html"
        })
final class RightsCommand extends Subcommand {
    private enum Format {
        TABLE,
        JSON,
        CSV,
        HTML
    }

    private static final List<Right> IN_COLUMNS =
            List.of(Right.READ, Right.INSERT, Right.UPDATE, Right.DELETE, Right.VIEW, Right.EDIT);

    @Parameters(
            paramLabel = "OBJECT",
            arity = "0..*",
            description = "Only these objects, such as Catalog.Goods, Report.Sales or Configuration.")
    private List<String> objects = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "table|json|csv|html",
            order = 80,
            description = "The form of the output. Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private DataOptions data = new DataOptions();

    @Mixin
    private HolderOptions holder = new HolderOptions();

    @Override
    public Integer call() throws IOException {
        try (Engine engine = data.open()) {
            Metadata metadata = engine.metadata();
            List<Matrix> matrices = matrices(metadata, holder.roles(engine));
            switch (format) {
                case TABLE -> printTable(matrices);
                case JSON ->
                    listing(
                                    matrices,
                                    List.of("granted", "restricted"),
                                    row -> Stream.of(
                                            row.granted(), row.restricted().keySet()))
                            .print(FormatOption.Format.JSON, out());
                case CSV -> printCsv(matrices);
                case HTML -> out().print(MatrixPage.of(metadata.name(), matrices, main().language()));
            }
        }
        return Main.DONE;
    }

    private List<Matrix> matrices(Metadata metadata, Optional<List<Role>> held) {
        RoleRights stated = new RoleRights(metadata, new Imprints(metadata.language()));
        List<String> keys = objects.stream()
                .map(name -> Targets.named(metadata, name).key() + ".")
                .toList();
        Predicate<Target> wanted = target -> keys.isEmpty() || keys.stream().anyMatch((target.key() + ".")::startsWith);
        return held.map(roles -> List.of(Matrix.of(holder.name(roles), roles, stated, wanted)))
                .orElseGet(() -> metadata.roles(metadata.roleNames()).stream()
                        .map(role -> Matrix.of(role.name(), List.of(role), stated, wanted))
                        .filter(matrix -> keys.isEmpty() || !matrix.rows().isEmpty())
                        .toList());
    }

    private void printTable(List<Matrix> matrices) throws IOException {
        Listing all = listing(
                matrices,
                Stream.concat(IN_COLUMNS.stream().map(Right::toString), Stream.of("other"))
                        .toList(),
                row -> Stream.concat(
                        IN_COLUMNS.stream().map(row::mark),
                        Stream.of(row.granted().stream()
                                .filter(right -> !IN_COLUMNS.contains(right))
                                .toList())));
        if (!objects.isEmpty() && matrices.size() != 1) {
            all.print(FormatOption.Format.TABLE, out());
        } else {
            for (Matrix matrix : matrices) {
                out().println(Terminal.oneLine(matrix.holder()));
                if (matrix.rows().isEmpty()) {
                    out().println(say(MatrixMessage.NO_RIGHTS.of()));
                } else {
                    new Listing(
                                    all.columns().subList(1, all.columns().size()),
                                    all.rows().stream()
                                            .filter(row -> matrix.holder().equals(row.get(0)))
                                            .map(row -> row.subList(1, row.size()))
                                            .toList())
                            .print(FormatOption.Format.TABLE, out());
                }
                out().println();
            }
        }
        out().println(say(MatrixMessage.LEGEND.of()));
    }

    private void printCsv(List<Matrix> matrices) throws IOException {
        List<Right> rights = Matrix.rightsIn(
                matrices.stream().flatMap(matrix -> matrix.rows().stream()).toList());
        listing(
                        matrices,
                        rights.stream().map(Right::toString).toList(),
                        row -> rights.stream()
                                .map(right -> row.restricted().containsKey(right)
                                        ? "restricted"
                                        : row.granted().contains(right) ? "yes" : ""))
                .print(FormatOption.Format.CSV, out());
    }

    private static Listing listing(List<Matrix> matrices, List<String> columns, Function<Matrix.Row, Stream<?>> cells) {
        return new Listing(
                Stream.concat(Stream.of("who", "object"), columns.stream()).toList(),
                matrices.stream()
                        .flatMap(matrix -> matrix.rows().stream()
                                .<List<@Nullable Object>>map(row -> Arrays.<@Nullable Object>asList(Stream.concat(
                                                Stream.of(
                                                        matrix.holder(),
                                                        row.object().name()),
                                                cells.apply(row))
                                        .toArray())))
                        .toList());
    }
}
