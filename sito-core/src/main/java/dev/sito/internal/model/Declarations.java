package dev.sito.internal.model;

import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A configuration's source. It is asked for each thing when that is first needed, from any thread. */
public interface Declarations {
    String name();

    /** The language in which templates get the names of tables and rights. */
    Language language();

    /** Whether the platform wrote it. What the platform has accepted, Sito does not refuse for its style. */
    boolean isDump();

    /** Where its modules, forms and report schemas lie. */
    List<Path> sourceFolders();

    ObjectNames objects();

    Declaration declaration(ObjectName object);

    /** The common attributes that the object has. */
    List<Field> commonAttributes(ObjectName object);

    List<String> roleNames();

    Role role(String name);

    /** The session parameters and functional options: all that a restriction's {@code &Name} can mean. */
    List<String> settingNames();

    Setting setting(String name);

    List<String> names(OtherKind kind);

    /** Of a role, or of a session parameter: the things that stored users name. */
    Identity roleIdentity(String name);

    Identity parameterIdentity(String name);

    default SourceCode code() {
        return SourceCode.NONE;
    }

    /**
     * What users call something, by the codes of the configuration's languages. It is empty if there is no synonym.
     *
     * @param fullName in English, such as {@code Catalog.Users}, {@code Enum.Sex.EnumValue.Male} or {@code Configuration}
     */
    default Map<String, String> synonym(String fullName) {
        return Map.of();
    }

    /** The types of references, by the ids that stored values name them with. Only a binary configuration has any. */
    default Map<UUID, Type> typesById() {
        return Map.of();
    }

    default List<Separator> separators() {
        return List.of();
    }

    /** By name. No table has them. */
    default Map<String, Failure> unreadableCommonAttributes() {
        return Map.of();
    }

    /** What was passed over in all that has been read so far, and what is broken in parts that nothing has asked for. */
    default List<Failure> flaws() {
        return List.of();
    }

    default AccessModules modules() {
        return AccessModules.NONE;
    }

    /** Without what the modules add to it. */
    default Role writtenRole(String name) {
        return role(name);
    }
}
