package dev.sito.internal.config;

import dev.sito.internal.model.Declaration;
import dev.sito.internal.model.Declarations;
import dev.sito.internal.model.Field;
import dev.sito.internal.model.Identity;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import dev.sito.internal.model.ObjectNames;
import dev.sito.internal.model.OtherKind;
import dev.sito.internal.model.Role;
import dev.sito.internal.model.Separator;
import dev.sito.internal.model.Setting;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.model.Type;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Language;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Designer dump, an EDT project or a binary configuration, with its extensions. Only their lists of objects are read at once. */
final class Dump implements Declarations {
    private final Layers layers;
    private final Layer base;
    private final Language language;
    private final ObjectNames objects;
    private final DumpTypes types;
    private final DumpRoles roles;
    private final Synonyms synonyms;
    private final Map<UUID, Type> typesById;
    private volatile @Nullable CommonAttributes commonAttributes;

    Dump(Layers layers) {
        this.layers = layers;
        base = layers.all().get(0);
        language = base.language();
        objects = new ObjectNames(
                language,
                Arrays.stream(Kind.withTables())
                        .flatMap(kind -> layers.names(kind.word().english()).stream()
                                .map(object -> new ObjectName(kind, object)))
                        .toList());
        types = new DumpTypes(layers, objects);
        typesById = types.byId();
        roles = new DumpRoles(layers);
        synonyms = new Synonyms(layers);
    }

    @Override
    public String name() {
        return base.name();
    }

    @Override
    public Language language() {
        return language;
    }

    @Override
    public boolean isDump() {
        return true;
    }

    @Override
    public List<Path> sourceFolders() {
        return layers.all().stream()
                .flatMap(layer -> layer.sourceFolder().stream())
                .toList();
    }

    @Override
    public SourceCode code() {
        return new DumpCode(layers, types);
    }

    @Override
    public Map<String, String> synonym(String fullName) {
        return synonyms.of(fullName);
    }

    @Override
    public ObjectNames objects() {
        return objects;
    }

    @Override
    public Declaration declaration(ObjectName object) {
        return new DumpObject(layers, objects, types, object).declaration();
    }

    @Override
    public List<Field> commonAttributes(ObjectName object) {
        return commonAttributes().of(object);
    }

    @Override
    public Map<String, Failure> unreadableCommonAttributes() {
        return commonAttributes().unreadable();
    }

    @Override
    public Map<UUID, Type> typesById() {
        return typesById;
    }

    @Override
    public List<Separator> separators() {
        return commonAttributes().separators();
    }

    @Override
    public List<String> roleNames() {
        return layers.names("Role");
    }

    @Override
    public Role role(String role) {
        return roles.read(role);
    }

    @Override
    public List<String> settingNames() {
        return Stream.concat(layers.names("SessionParameter").stream(), layers.names("FunctionalOption").stream())
                .toList();
    }

    @Override
    public Setting setting(String setting) {
        if (!layers.of("SessionParameter." + setting).isEmpty()) {
            return new Setting.SessionParameter(
                    setting,
                    types.domain(layers.descriptor("SessionParameter", setting).get("Properties")),
                    null);
        }
        Optional<ObjectName> location = objects.find(
                layers.descriptor("FunctionalOption", setting).get("Properties").value("Location"));
        return new Setting.FunctionalOption(
                setting,
                location.filter(object -> object.kind() == Kind.CONSTANT).orElse(null));
    }

    @Override
    public List<String> names(OtherKind kind) {
        return layers.names(kind.word().english());
    }

    @Override
    public Identity roleIdentity(String role) {
        return roles.identity(role);
    }

    @Override
    public Identity parameterIdentity(String parameter) {
        return DumpObject.identityOf(layers.descriptor("SessionParameter", parameter));
    }

    @Override
    public List<Failure> flaws() {
        for (String name : layers.names("DefinedType")) {
            try {
                types.domain(layers.descriptor("DefinedType", name).get("Properties"));
            } catch (Failure failure) {
                layers.report(failure);
            }
        }
        return layers.flaws();
    }

    private CommonAttributes commonAttributes() {
        CommonAttributes known = commonAttributes;
        if (known == null) {
            known = new CommonAttributes(layers, types);
            commonAttributes = known;
        }
        return known;
    }
}
