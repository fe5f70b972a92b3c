package dev.sito.internal.matrix;

import dev.sito.internal.inspect.RoleRestriction;
import dev.sito.internal.model.Right;
import dev.sito.internal.text.Language;
import java.util.List;

/** Matrices as one HTML page that loads nothing and runs nothing. */
public final class MatrixPage {
    private static final String STYLE = """
 :root{color-scheme:light dark}body{font:14px system-ui,sans-serif;margin:1.5em}
 h2{margin:1.5em 0 .4em}nav{columns:24em}nav a{display:block;overflow-wrap:anywhere}
 table{border-collapse:collapse}th,td{border:1px solid #8886;padding:2px 6px;vertical-align:top}
 thead th{position:sticky;top:0;background:Canvas;vertical-align:bottom}thead span{writing-mode:vertical-rl;rotate:180deg;font-weight:400}
 tbody th{text-align:left;font-weight:400}tbody tr:hover{background:#8882}td{text-align:center}
 .restricted{background:#fb04}summary{cursor:pointer;list-style:none}
 pre{text-align:left;white-space:pre-wrap;width:40em;margin:.3em 0}
 """;

    private final Language language;
    private final StringBuilder html = new StringBuilder();

    private MatrixPage(Language language) {
        this.language = language;
    }

    public static String of(String configuration, List<Matrix> matrices, Language language) {
        MatrixPage page = new MatrixPage(language);
        page.whole(MatrixMessage.TITLE.of(configuration).in(language), matrices);
        return page.html.toString();
    }

    private void whole(String title, List<Matrix> matrices) {
        html.append("<!DOCTYPE html>\n<html lang=\"")
                .append(language.code())
                .append("\"><head><meta charset=\"utf-8\">")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">");
        element("title", title);
        html.append("<style>").append(STYLE).append("</style></head><body>");
        element("h1", title);
        element(
                "p",
                MatrixMessage.LEGEND.of().in(language) + " "
                        + MatrixMessage.CLICK.of().in(language));
        html.append("<nav>");
        for (int index = 0; matrices.size() > 1 && index < matrices.size(); index++) {
            html.append("<a href=\"#m")
                    .append(index)
                    .append("\">")
                    .append(escaped(matrices.get(index).holder()))
                    .append("</a>");
        }
        html.append("</nav>\n");
        for (int index = 0; index < matrices.size(); index++) {
            html.append("<section id=\"m").append(index).append("\">");
            table(matrices.get(index));
            html.append("</section>\n");
        }
        html.append("</body></html>\n");
    }

    private void table(Matrix matrix) {
        element("h2", matrix.holder());
        if (matrix.rows().isEmpty()) {
            element("p", MatrixMessage.NO_RIGHTS.of().in(language));
            return;
        }
        List<Right> rights = Matrix.rightsIn(matrix.rows());
        html.append("<table><thead><tr><th></th>");
        rights.forEach(right -> html.append("<th scope=\"col\"><span>")
                .append(escaped(right.word().in(language)))
                .append("</span></th>"));
        html.append("</tr></thead><tbody>\n");
        for (Matrix.Row row : matrix.rows()) {
            html.append("<tr>");
            element("th", row.object().name());
            rights.forEach(right -> cell(row, right));
            html.append("</tr>\n");
        }
        html.append("</tbody></table>");
    }

    private void cell(Matrix.Row row, Right right) {
        List<RoleRestriction> restrictions = row.restricted().get(right);
        if (restrictions == null) {
            element("td", row.mark(right));
            return;
        }
        html.append("<td class=\"restricted\"><details>");
        element("summary", row.mark(right));
        for (RoleRestriction restriction : restrictions) {
            List<String> fields = restriction.restriction().fields();
            element("b", restriction.role() + (fields.isEmpty() ? "" : " " + fields));
            element("pre", restriction.restriction().source().text().strip());
        }
        html.append("</details></td>");
    }

    private void element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    /** The page may be printed to a terminal too. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }
}
