package dev.sito.internal.cf;

/** Texts are stored with the line ends of Windows. */
final class Lines {
    private Lines() {}

    /** As the text is read from a dump. The platform drops one CR before each LF when it dumps, and XML drops another. */
    static String unified(String text) {
        return text.indexOf('\r') < 0
                ? text
                : text.replace("\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
}
