package dev.sito.testing.binary;

import dev.sito.internal.model.CommonModule;
import dev.sito.internal.model.Domain;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Separator;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.model.Table;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a configuration in the platform's binary form, as far as Sito reads it. The platform would not load the result.
 * Fields come out in a dump's order, and initialisers of session parameters are lost. To learn the UUIDs that a
 * {@code sito.yaml} has been given, read the result back.
 *
 * <pre>{@code
 * Map<String, byte[]> config = ConfigurationWriter.of(metadata).stored();    // the rows of the table Config
 * Files.write(path, ConfigurationWriter.of(metadata).container(ContainerWriter.WIDE));
 * }</pre>
 */
public final class ConfigurationWriter {
    private static final Map<Kind, String> MANAGER_MODULES = Map.of(
            Kind.CATALOG,
            ".3",
            Kind.DOCUMENT,
            ".2",
            Kind.ENUM,
            ".0",
            Kind.INFORMATION_REGISTER,
            ".2",
            Kind.ACCUMULATION_REGISTER,
            ".2");

    private final Metadata metadata;
    private final WrittenIds ids;
    private final String extension;
    private final Map<String, byte[]> contents = new TreeMap<>();
    private final Map<String, List<UUID>> listed = new TreeMap<>();

    private ConfigurationWriter(Metadata metadata, String extension, Set<String> adopted) {
        this.metadata = metadata;
        this.extension = extension;
        this.ids = new WrittenIds(metadata, extension, adopted);
        metadata.tables(metadata.objects().all()).forEach(this::addTable);
        metadata.roleNames().forEach(this::addRole);
        metadata.settingNames().forEach(name -> addSetting(metadata.setting(name)));
        metadata.names(OtherKind.COMMON_ATTRIBUTE).forEach(this::addCommonAttribute);
        metadata.code().commonModuleNames().forEach(this::addCommonModule);
        for (OtherKind kind : EnumSet.range(OtherKind.REPORT, OtherKind.EXTERNAL_DATA_SOURCE)) {
            metadata.names(kind).stream()
                    .map(name -> kind.target(name).name())
                    .forEach(fullName -> add(fullName, 0, ids.header(fullName)));
        }
        addRoot();
    }

    public static ConfigurationWriter of(Metadata metadata) {
        return new ConfigurationWriter(metadata, "", Set.of());
    }

    /** An extension that adopts all of {@code base}, and so turns it into {@code extended}. */
    public static ConfigurationWriter ofExtension(String name, Metadata base, Metadata extended) {
        return new ConfigurationWriter(extended, name, new WrittenIds(base, "", Set.of()).keys());
    }

    /** The file that an object with this full name has its descriptor in. Its other files add a suffix. */
    public String fileOf(String fullName) {
        return ids.of(fullName).toString();
    }

    /** Each file before compression. A test may change them before it asks for the other forms. */
    public Map<String, byte[]> contents() {
        return contents;
    }

    /** Each file as it is stored. An extension's {@code configinfo} lists the others with their SHA-1. */
    public Map<String, byte[]> stored() {
        Map<String, byte[]> stored = new TreeMap<>();
        contents.forEach((name, content) -> stored.put(name, deflated(content)));
        if (ids.isExtension()) {
            List<String> hashes = new ArrayList<>();
            stored.forEach((name, bytes) -> hashes.addAll(
                    List.of(Braces.quoted(name), Base64.getEncoder().encodeToString(sha1(bytes)))));
            String index = "{0,{216,0}},{2," + ids.of("Configuration") + ",}," + Braces.list(stored.size(), hashes);
            stored.put("configinfo", deflated(Braces.bytes(index)));
        }
        return stored;
    }

    public byte[] container(ContainerWriter form) {
        return form.write(stored());
    }

    public static byte[] deflated(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try (DeflaterOutputStream stream = new DeflaterOutputStream(bytes, deflater)) {
            stream.write(content);
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    /** In hex, it is the name that the table {@code ConfigCAS} keeps the stored bytes under. */
    public static byte[] sha1(byte[] stored) {
        try {
            return MessageDigest.getInstance("SHA-1").digest(stored);
        } catch (NoSuchAlgorithmException exception) {
            throw new IllegalStateException(exception);
        }
    }

    private void addTable(Table table) {
        String fullName = table.object().toString();
        addDescriptor(fullName, new DescriptorWriter(ids, table).descriptor());
        new ItemsWriter(ids, metadata, table)
                .file()
                .ifPresent(file -> contents.put(fileOf(fullName) + file.getKey(), Braces.bytes(file.getValue())));
        Optional.ofNullable(MANAGER_MODULES.get(table.object().kind()))
                .ifPresent(suffix ->
                        addModule(fileOf(fullName) + suffix, metadata.code().managerModule(fullName)));
    }

    private void addRole(String name) {
        String fullName = "Role." + name;
        add(fullName, 6, ids.header(fullName, "3245b9fe-57f9-43dc-9c11-030f0617ce16", 3), 1, 0, 0);
        contents.put(
                fileOf(fullName) + ".0", Braces.bytes(new RightsWriter(ids, metadata, metadata.role(name)).text()));
    }

    private void addSetting(Setting setting) {
        if (setting instanceof Setting.SessionParameter parameter) {
            String fullName = "SessionParameter." + setting.name();
            add(fullName, 1, ids.typed(fullName, parameter.domain()));
        } else if (setting instanceof Setting.FunctionalOption option) {
            String fullName = "FunctionalOption." + setting.name();
            add(
                    fullName,
                    2,
                    ids.header(fullName),
                    option.constant() == null ? Braces.ZERO : ids.of(option.constant()),
                    "{0,0}",
                    1);
        }
    }

    private void addCommonAttribute(String name) {
        Optional<Separator> separator = metadata.separators().stream()
                .filter(own -> own.name().equals(name))
                .findFirst();
        Domain domain = separator.map(Separator::domain).orElse(Domain.BOOLEAN);
        List<Object> uses = new ArrayList<>();
        for (Table table : metadata.readableTables()) {
            Optional<Field> field = table.field(name);
            if (field.isPresent()) {
                domain = field.get().domain();
                uses.addAll(List.of(ids.of(table.object()), Braces.list(2, 1, Braces.ZERO)));
            }
        }
        String fullName = "CommonAttribute." + name;
        boolean independent = separator.filter(Separator::independent).isPresent();
        List<Object> separation =
                List.of(separator.isEmpty(), !independent, "{1,0}", "{1,0}", "{1,0}", 0, 0, !independent);
        add(
                fullName,
                5,
                Braces.list(27, ids.typed(fullName, domain)),
                Braces.list(3, uses.size() / 2, uses),
                0,
                1,
                separation);
    }

    private void addCommonModule(String name) {
        CommonModule module = metadata.code().findCommonModule(name).orElseThrow();
        List<Boolean> flags = Stream.of(
                        CommonModule.Flag.CLIENT_ORDINARY_APPLICATION,
                        CommonModule.Flag.SERVER,
                        CommonModule.Flag.EXTERNAL_CONNECTION,
                        CommonModule.Flag.PRIVILEGED,
                        CommonModule.Flag.GLOBAL,
                        CommonModule.Flag.CLIENT_MANAGED_APPLICATION)
                .map(module.flags()::contains)
                .toList();
        String fullName = "CommonModule." + name;
        add(
                fullName,
                12,
                ids.header(fullName),
                flags,
                List.of(CommonModule.Reuse.values()).indexOf(module.reuse()),
                module.flags().contains(CommonModule.Flag.SERVER_CALL));
        addModule(fileOf(fullName) + ".0", metadata.code().commonModule(name));
    }

    private void addModule(String file, List<SourceCode.ModuleText> layers) {
        layers.stream()
                .filter(text -> text.extension().equals(extension))
                .forEach(text ->
                        contents.put(file, ContainerWriter.module(text.source().text())));
    }

    private void addRoot() {
        String name = ids.isExtension() ? extension : metadata.name();
        UUID owner = ids.made("modules of the configuration");
        // The header has a UUID of its own, and the name need not be one that the model could hold.
        String header = ids.header("Configuration")
                .replace(fileOf("Configuration") + "},\"Configuration\"", owner + "}," + Braces.quoted(name));
        String body = Braces.list(50, Braces.list(0, header), "\"\"", metadata.language() != Language.EN);
        List<String> lists = listed.entrySet().stream()
                .map(kind -> DescriptorWriter.collection(kind.getKey(), kind.getValue()))
                .toList();
        String part = Braces.list("9cd510cd-abfc-11d4-9434-004095e12fc7", Braces.list(1, body, Braces.counted(lists)));
        contents.put(
                fileOf("Configuration"), Braces.bytes(Braces.list(2, Braces.list(fileOf("Configuration")), 1, part)));
        addModule(owner + ".7", metadata.code().sessionModule());
        if (!ids.isExtension()) {
            contents.put("root", Braces.bytes("{2," + fileOf("Configuration") + ",}"));
            contents.put("version", Braces.bytes("{{216,0}}"));
        }
    }

    private void add(String fullName, Object... body) {
        addDescriptor(fullName, Braces.list(1, Braces.list(body), 0));
    }

    private void addDescriptor(String fullName, String text) {
        listed.computeIfAbsent(Names.split(fullName).get(0), kind -> new ArrayList<>())
                .add(ids.of(fullName));
        contents.put(fileOf(fullName), Braces.bytes(text));
    }
}
