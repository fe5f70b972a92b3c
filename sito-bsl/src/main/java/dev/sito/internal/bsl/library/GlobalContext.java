package dev.sito.internal.bsl.library;

import dev.sito.internal.bsl.data.KindManager;
import dev.sito.internal.bsl.data.Reference;
import dev.sito.internal.bsl.metadata.ConfigurationMetadata;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Properties;
import dev.sito.internal.bsl.value.SystemValue;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.SystemEnum;
import dev.sito.internal.text.Language;
import dev.sito.internal.text.Names;
import dev.sito.internal.text.Spelled;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that code can name without a dot, apart from its own modules. Each method gives null for a name that it lacks. */
public final class GlobalContext {
    private final Session session;
    private final SessionParameters parameters;
    private final InfobaseUsers users;
    private final SessionFunctions functions;
    private final Constructors constructors;

    public GlobalContext(Session session) {
        this.session = session;
        this.parameters = new SessionParameters(session);
        this.users = new InfobaseUsers(session);
        this.functions = new SessionFunctions(session, users);
        this.constructors = new Constructors(session);
    }

    public @Nullable Object property(Name name) {
        String english = Vocabulary.english(name);
        return switch (english) {
            case "" -> null;
            case "SessionParameters" -> parameters;
            case "InfoBaseUsers" -> users;
            case "Metadata" -> new ConfigurationMetadata(session.metadata());
            case "Chars" -> StringFunctions.chars();
            case "DataProcessors" -> moduleOwners(OtherKind.DATA_PROCESSOR);
            case "Reports" -> moduleOwners(OtherKind.REPORT);
            case "StyleFonts",
                    "StyleColors",
                    "StyleBorders",
                    "WebColors",
                    "WindowsColors",
                    "WindowsFonts",
                    "PictureLib" -> new Properties(english, item -> new Appearance(english, List.of(item.key())));
            case "CommonSettingsStorage",
                    "SystemSettingsStorage",
                    "FormDataSettingsStorage",
                    "ReportsUserSettingsStorage",
                    "ReportsVariantsStorage" -> new SettingsStorage(english);
            case "ErrorProcessing" -> new ErrorInfo.Processing();
            default -> managersOrEnumeration(english);
        };
    }

    public @Nullable Object call(Arguments arguments) {
        String function = Vocabulary.english(arguments.method());
        Object result = function.isEmpty() ? null : call(function, arguments);
        if (result instanceof String text) {
            Meter.characters(text.length());
        }
        return result;
    }

    public Object create(String type, Arguments arguments) {
        return constructors.create(constructors.named(type), arguments);
    }

    public Object create(BslType type, Arguments arguments) {
        return constructors.create(type, arguments);
    }

    /** The members of a value that has any. */
    public @Nullable PlatformObject membersOf(Object value) {
        return Reference.membersOf(session, value);
    }

    private @Nullable Object call(String function, Arguments arguments) {
        if (function.equals("Type")) {
            return constructors.named(arguments.text(0));
        }
        Object result = ValueFunctions.call(function, arguments, session);
        result = result != null ? result : StringFunctions.call(function, arguments);
        result = result != null ? result : functions.call(function, arguments);
        result = result != null ? result : NumberFunctions.call(function, arguments);
        return result != null ? result : DateFunctions.call(function, arguments);
    }

    private @Nullable Object managersOrEnumeration(String english) {
        Kind kind = ConfigurationMetadata.kindOf(english).orElse(null);
        if (kind != null) {
            return new KindManager(session, kind);
        }
        return Spelled.find(SystemEnum.values(), english, Language.EN)
                .<PlatformObject>map(stored -> new Properties(
                        english,
                        value -> session.metadata()
                                .findNamedValue(stored.type(), value.text())
                                .orElse(null)))
                .orElse(SystemValue.enumeration(english));
    }

    /** Of reports and data processors, code can only call the manager modules. */
    private PlatformObject moduleOwners(OtherKind kind) {
        String english = kind.word().english();
        return new Properties(
                english + "s",
                name -> session.metadata().names(kind).stream()
                        .filter(own -> Names.same(own, name.text()))
                        .findFirst()
                        .map(own -> new ModuleOwner(session, english + "." + own))
                        .orElse(null));
    }

    private static final class ModuleOwner extends PlatformObject {
        private final Session session;
        private final String fullName;

        ModuleOwner(Session session, String fullName) {
            this.session = session;
            this.fullName = fullName;
        }

        @Override
        public BslType type() {
            return BslType.named(fullName.replace(".", "Manager."));
        }

        @Override
        public @Nullable Object call(String method, Arguments arguments) {
            return session.managers().call(fullName, arguments);
        }
    }
}
