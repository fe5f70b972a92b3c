package dev.sito.internal.cf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sito.internal.binary.Brace;
import dev.sito.internal.binary.Container;
import dev.sito.internal.binary.NamedFiles;
import dev.sito.internal.model.SourceCode;
import dev.sito.internal.text.Failure;
import dev.sito.internal.text.Source;
import dev.sito.internal.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Gathers all the code of one object: its modules, those of its forms and commands, and the queries of its lists and schemas. */
final class ObjectCode {
    private static final String TEMPLATES = "3daea016-69b7-4ed4-9453-127911372fe6";
    private static final String COMPOSITION_SCHEMA = "6";
    private static final String XML_START = "<?xml";

    private final Contents contents;
    private final NamedFiles files;
    private final List<Source> modules = new ArrayList<>();
    private final List<Source> queries = new ArrayList<>();
    private final List<Failure> unreadable = new ArrayList<>();

    ObjectCode(Contents contents) {
        this.contents = contents;
        this.files = contents.files;
    }

    SourceCode.ObjectTexts ofConfiguration() {
        addModules("Configuration", contents.header.id(), "Configuration");
        return new SourceCode.ObjectTexts(false, modules, queries, unreadable);
    }

    SourceCode.ObjectTexts of(Listed object) {
        addModules(object.kind(), object.id(), object.fullName());
        trying(() -> {
            switch (object.kind()) {
                case "CommonForm" -> addForm(object.id(), object.fullName());
                case "CommonTemplate" -> addTemplate(contents.descriptor(object), object.fullName());
                default -> addMembers(object.fullName(), Member.collectionsOf(contents.descriptor(object)));
            }
        });
        return new SourceCode.ObjectTexts(object.kind().equals("Report"), modules, queries, unreadable);
    }

    private void addModules(String kind, UUID id, String fullName) {
        for (String module : ModuleFiles.namesFor(kind)) {
            trying(() -> new ModuleFiles(files).read(kind, id, fullName, module).ifPresent(modules::add));
        }
    }

    private void addMembers(String owner, List<Brace> collections) {
        for (Member member : Member.inside(collections)) {
            addModules(member.kind(), member.header().id(), member.fullName(owner));
        }
        // Each kind of object has a class of its own for its forms.
        for (Brace collection : collections) {
            if (MemberClass.withId(collection.get(0).token()).isEmpty()) {
                collection.countedToEnd(1).stream()
                        .filter(Brace::isUuid)
                        .map(Brace::uuid)
                        .distinct()
                        .forEach(id -> trying(() -> addFormOrTemplate(collection, id, owner)));
            }
        }
    }

    private void addFormOrTemplate(Brace collection, UUID id, String owner) {
        Brace descriptor = files.list(id.toString());
        String name = Header.in(descriptor.get(1)).name();
        if (collection.get(0).is(TEMPLATES)) {
            addTemplate(descriptor, owner + ".Template." + name);
        } else {
            addForm(id, owner + ".Form." + name);
        }
    }

    /** A managed form is brace text, with its module as the third item. An ordinary one is a container. */
    private void addForm(UUID id, String fullName) {
        String shown = files.shownAs(fullName + "/Module");
        byte[] content = files.content(id + ".0").orElse(new byte[0]);
        if (!ModuleFiles.isText(content)) {
            Container.of(content, shown)
                    .stored("module")
                    .ifPresent(text -> modules.add(ModuleFiles.source(text, shown)));
        } else if (content.length > 0) {
            // Some tools that pack configurations leave stray bytes after a form.
            Brace form = Brace.parseStart(content, files.shownAs(fullName));
            modules.add(Source.of(shown, 1, Lines.unified(form.get(2).string())));
            addListQueries(form);
        }
    }

    /** The properties of a dynamic list are {@code "Name",value} in turn. */
    private void addListQueries(Brace list) {
        for (int index = 0; index < list.size(); index++) {
            Brace item = list.get(index);
            if (item.isString()
                    && item.text().equals("QueryText")
                    && index + 1 < list.size()
                    && list.get(index + 1).size() == 2) {
                addQuery(list.file(), Lines.unified(list.get(index + 1).get(1).text()));
            }
            addListQueries(item);
        }
    }

    /** A schema is a binary heading and several XML documents, of which the first has the queries. */
    private void addTemplate(Brace descriptor, String fullName) {
        Brace body = descriptor.get(1);
        // A common template has its sort after its header, and any other before it.
        if (!body.get(body.get(1).isList() ? 2 : 1).is(COMPOSITION_SCHEMA)) {
            return;
        }
        String shown = files.shownAs(fullName);
        String text = new String(files.content(Header.in(body).id() + ".0").orElse(new byte[0]), UTF_8);
        int start = text.indexOf(XML_START);
        if (start >= 0) {
            int next = text.indexOf(XML_START, start + 1);
            String first = text.substring(start, next < 0 ? text.length() : text.lastIndexOf('>', next) + 1);
            addSchemaQueries(Element.read(first.getBytes(UTF_8), shown, Set.of()));
        }
    }

    private void addSchemaQueries(Element element) {
        if (element.name().equals("query")) {
            addQuery(element.file(), element.text());
        }
        element.children().forEach(this::addSchemaQueries);
    }

    private void addQuery(String shown, String text) {
        if (!text.isBlank()) {
            queries.add(Source.of(shown, 1, text));
        }
    }

    private void trying(Runnable read) {
        try {
            read.run();
        } catch (Failure failure) {
            unreadable.add(failure);
        }
    }
}
