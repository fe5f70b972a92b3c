package dev.sito.internal.bsl.run;

import dev.sito.internal.bsl.syntax.Method;
import dev.sito.internal.bsl.value.Vocabulary;
import java.util.Arrays;
import java.util.Optional;

/** What one extension does to a method of the module that it extends. */
record Interception(Routine routine, Sort sort, String extension) {
    /** In the order in which those of one extension are entered. */
    enum Sort {
        BEFORE("Before"),
        AFTER("After"),
        AROUND("Around"),
        CHANGE("ChangeAndValidate");

        private final String annotation;

        Sort(String annotation) {
            this.annotation = annotation;
        }

        static Optional<Sort> of(Method.Annotation annotation) {
            return Arrays.stream(values())
                    .filter(sort -> sort.annotation.equals(Vocabulary.english(annotation.name())))
                    .findFirst();
        }
    }
}
