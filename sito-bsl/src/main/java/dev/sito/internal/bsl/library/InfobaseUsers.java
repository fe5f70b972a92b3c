package dev.sito.internal.bsl.library;

import static dev.sito.internal.model.Value.UNDEFINED;

import dev.sito.internal.bsl.collection.BslArray;
import dev.sito.internal.bsl.metadata.ConfigurationMetadata;
import dev.sito.internal.bsl.metadata.MetadataObject;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.PlatformObject;
import dev.sito.internal.bsl.value.Presenter;
import dev.sito.internal.bsl.value.RunMessage;
import dev.sito.internal.bsl.value.Vocabulary;
import dev.sito.internal.code.Host;
import dev.sito.internal.model.Right;
import dev.sito.internal.model.Targets;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The global property InfoBaseUsers. Code can read users, and change only their languages. */
final class InfobaseUsers extends PlatformObject {
    private final Session session;

    /** What code has written, by the users' ids. */
    private final Map<UUID, Object> languages = new HashMap<>();

    /** Sito knows nothing else of a user, such as the ways to sign in. */
    private final class User extends PlatformObject {
        private final Host.User user;
        private @Nullable Object language;

        User(Host.User user) {
            this.user = user;
            this.language = languages.get(user.id());
        }

        @Override
        public BslType type() {
            return BslType.named("InfoBaseUser");
        }

        @Override
        public @Nullable Object property(Name name) {
            return switch (Vocabulary.english(name)) {
                case "Name" -> user.name();

                case "FullName" -> user.fullName();
                case "UUID" -> user.id();
                case "Language" -> language();
                case "Roles" -> new Roles(user.roles());
                default -> null;
            };
        }

        @Override
        public boolean assign(Name name, Object value) {
            boolean isLanguage = Vocabulary.english(name).equals("Language")
                    && value instanceof MetadataObject object
                    && object.kind().equals("Language");
            language = isLanguage ? value : language;
            return isLanguage;
        }

        @Override
        public @Nullable Object call(String method, Arguments arguments) {
            if (!method.equals("Write")) {
                return null;
            }
            session.require(Targets.CONFIGURATION, Right.DATA_ADMINISTRATION);
            if (language != null) {
                languages.put(user.id(), language);
            }
            return UNDEFINED;
        }

        /** An infobase keeps it in the part of a user's record that Sito never decodes, and Sito's own users have none. */
        private Object language() {
            if (language != null) {
                return language;
            }
            session.host().assume(RunMessage.NO_LANGUAGE.of());
            return UNDEFINED;
        }

        @Override
        public String text(Presenter presenter) {
            return user.name();
        }
    }

    private final class Roles extends PlatformObject {
        private final List<MetadataObject> roles;

        Roles(List<String> names) {
            this.roles = names.stream()
                    .map(new ConfigurationMetadata(session.metadata())::role)
                    .toList();
        }

        @Override
        public BslType type() {
            return BslType.named("UserRoles");
        }

        @Override
        public List<MetadataObject> items() {
            return roles;
        }

        @Override
        public @Nullable Object call(String method, Arguments arguments) {
            return method.equals("Contains") ? roles.contains(arguments.as(0, MetadataObject.class)) : null;
        }
    }

    InfobaseUsers(Session session) {
        this.session = session;
    }

    Host.User current() {
        return session.host().user().orElseThrow(() -> Failure.badInput(RunMessage.NEEDS_USER.of()));
    }

    /** The roles of the user or the role that an argument gives. */
    List<String> rolesOf(Arguments arguments, int index) {
        if (arguments.get(index) instanceof User other) {
            return other.user.roles();
        }
        MetadataObject role = arguments.as(index, MetadataObject.class);
        if (!role.kind().equals("Role")) {
            throw arguments.unsupported(index);
        }
        return List.of(role.name());
    }

    @Override
    public BslType type() {
        return BslType.named("InfoBaseUsers");
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        return switch (method) {
            case "CurrentUser" -> new User(current());
            case "GetUsers" -> BslArray.of(all().stream().map(User::new).toList());
            case "FindByName" -> find(user -> Names.same(user.name(), arguments.text(0)));
            case "FindByUUID" -> find(user -> user.id().equals(arguments.as(0, UUID.class)));
            default -> null;
        };
    }

    private Object find(Predicate<Host.User> wanted) {
        return session.host()
                .user()
                .filter(wanted)
                .or(() -> all().stream().filter(wanted).findFirst())
                .<Object>map(User::new)
                .orElse(UNDEFINED);
    }

    private List<Host.User> all() {
        session.require(Targets.CONFIGURATION, Right.DATA_ADMINISTRATION);
        return session.host().users();
    }
}
