package dev.sito.internal.standardsubsystems;

import static java.util.Objects.requireNonNull;

import dev.sito.internal.code.Host;
import dev.sito.internal.model.Metadata;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.model.Value;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Source;
import dev.sito.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The library in one configuration. Safe for threads. */
public final class Library {
    private static final int OLDEST = 5;
    private static final int NEWEST = 12;
    private static final Pattern VERSION = Pattern.compile(
            "(?m)^\\h*[\\p{L}]+\\.(?:Версия|Version)\\h*=\\h*\"(\\d{1,4}\\.\\d{1,4})\\.(\\d{1,4})\\.\\d+\"");

    /** How the library restricts access. */
    public enum Mode {
        /** By the values of each access group, in the restriction itself. */
        STANDARD,
        /** By access keys that are worked out beforehand. The library also calls it "high-performance". */
        UNIVERSAL
    }

    /** A parameter's value, and where it was found. */
    public record Found(Value value, Text source) {}

    /** What the library's parameters are worked out for. */
    public interface Session {
        Host host();

        /** The value that was typed or stored, or that the parameter has got already. It works nothing out. */
        Optional<Value> known(Setting.SessionParameter parameter);

        /** Runs statements for no user, because their result is kept for all. */
        Value evaluate(Source statements);
    }

    private final Metadata metadata;
    private final Language edition;
    private final @Nullable String otherVersion;
    private final Map<String, LibraryParameter> parameters = new HashMap<>();
    private final Handlers handlers;

    private Library(Metadata metadata, Language edition) {
        this.metadata = metadata;
        this.edition = edition;
        this.otherVersion = readOtherVersion();
        this.handlers = new Handlers(metadata);
        boolean managesAccess = has(LibraryName.RESTRICT) && has(LibraryName.GROUP_SETS);
        for (LibraryParameter parameter : LibraryParameter.values()) {
            boolean ofUser = parameter.group == LibraryParameter.Group.USER;
            if (ofUser || (otherVersion == null && (managesAccess || parameter == LibraryParameter.RIGHTS_TO_DATES))) {
                parameters.put(Names.fold(parameter.in(edition)), parameter);
            }
        }
    }

    /** Empty for a configuration that is not on the library, also one that has only taken some of its modules. */
    public static Optional<Library> of(Metadata metadata) {
        return Stream.of(Language.RU, Language.EN)
                .filter(edition -> isOn(metadata, edition))
                .findFirst()
                .map(edition -> new Library(metadata, edition));
    }

    /** In such a version only the current user is worked out here, and the rest is left to the session module. */
    public boolean isOfOtherVersion() {
        return otherVersion != null;
    }

    /** Adds to the reason why a parameter is unset that the version is another, if it is. */
    public Text withVersion(Text reason) {
        return otherVersion == null
                ? reason
                : LibraryMessage.OTHER_VERSION.of(reason, otherVersion, "3.1." + OLDEST, "3.1." + NEWEST);
    }

    public boolean gives(String parameter) {
        return parameters.containsKey(Names.fold(parameter));
    }

    /** Fails with the reason where the data leaves a doubt. The parameter is one that it {@link #gives}. */
    public Found find(Setting.SessionParameter declared, Session session) {
        LibraryParameter parameter = requireNonNull(parameters.get(Names.fold(declared.name())));
        LibraryData data = new LibraryData(this, session);
        CurrentUser user = new CurrentUser(data);
        Switches switches = new Switches(data, user);
        return switch (parameter.group) {
            case USER -> user.find(parameter);
            case COMMON -> switches.find(parameter);
            case LISTS -> new UniversalMode(data, user, switches).lists(parameter);
            case SETS -> new UniversalMode(data, user, switches).sets(parameter);
            case STANDARD -> new StandardMode(data, user, switches, handlers).find(parameter, declared);
        };
    }

    /** What starter data needs to know. */
    public StarterRecords starterRecords() {
        return new StarterRecords(this, handlers);
    }

    Metadata metadata() {
        return metadata;
    }

    Language edition() {
        return edition;
    }

    boolean has(LibraryName object) {
        return metadata.objects().find(object.in(edition)).isPresent();
    }

    private static boolean isOn(Metadata metadata, Language edition) {
        String main = LibraryName.MAIN_MODULE.in(edition);
        boolean hasItsParts = Stream.of(LibraryName.USERS, LibraryName.EXTERNAL_USERS)
                        .allMatch(catalog ->
                                metadata.objects().find(catalog.in(edition)).isPresent())
                && metadata.settingNames().contains(LibraryParameter.CURRENT_EXTERNAL_USER.in(edition))
                && metadata.code().commonModuleNames().contains(main);
        if (!hasItsParts) {
            return false;
        }
        List<SourceCode.ModuleText> sessionModule =
                readable(() -> metadata.code().sessionModule());
        Pattern call =
                Pattern.compile("(?imu)^[^/\\n]*" + main + "\\.(УстановкаПараметровСеанса|SessionParametersSetting)");
        return sessionModule.isEmpty()
                || sessionModule.stream()
                        .anyMatch(text -> call.matcher(text.source().text()).find());
    }

    /** Without modules the version is not known. The templates then check it themselves. */
    private @Nullable String readOtherVersion() {
        return readable(() -> metadata.code().commonModule(LibraryName.VERSION_MODULE.in(edition))).stream()
                .flatMap(text -> VERSION.matcher(text.source().text()).results())
                .findFirst()
                .filter(found -> {
                    int release = Integer.parseInt(found.group(2));
                    return !found.group(1).equals("3.1") || release < OLDEST || release > NEWEST;
                })
                .map(found -> found.group(1) + "." + found.group(2))
                .orElse(null);
    }

    private static List<SourceCode.ModuleText> readable(Supplier<List<SourceCode.ModuleText>> module) {
        try {
            return module.get();
        } catch (Failure withoutText) {
            return List.of();
        }
    }
}
