package dev.sito.internal.bsl.data;

import dev.sito.internal.bsl.collection.TypeDescription;
import dev.sito.internal.bsl.session.Session;
import dev.sito.internal.bsl.syntax.Name;
import dev.sito.internal.bsl.value.Arguments;
import dev.sito.internal.bsl.value.BslType;
import dev.sito.internal.bsl.value.Meter;
import dev.sito.internal.bsl.value.ValueObject;
import dev.sito.internal.model.Kind;
import dev.sito.internal.model.ObjectName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A global property such as Catalogs: the managers of all the objects of one kind. */
public final class KindManager extends ValueObject {
    private final Session session;
    private final Kind kind;

    public KindManager(Session session, Kind kind) {
        this.session = session;
        this.kind = kind;
    }

    @Override
    public BslType type() {
        return BslType.named(kind.plural());
    }

    @Override
    public @Nullable Object property(Name name) {
        return session.metadata()
                .objects()
                .find(kind, name.text())
                .map(object -> Manager.of(session, object))
                .orElse(null);
    }

    @Override
    public List<String> fieldNames() {
        return objects().stream().map(ObjectName::name).toList();
    }

    @Override
    public List<Manager> items() {
        return objects().stream().map(object -> Manager.of(session, object)).toList();
    }

    @Override
    public @Nullable Object call(String method, Arguments arguments) {
        if (!method.equals("AllRefsType") || !kind.hasReferences()) {
            return null;
        }
        Meter.items(objects().size());
        return TypeDescription.of(objects().stream().map(BslType::ofModel).toList());
    }

    @Override
    protected Object content() {
        return kind;
    }

    private List<ObjectName> objects() {
        return session.metadata().objects().of(kind);
    }
}
