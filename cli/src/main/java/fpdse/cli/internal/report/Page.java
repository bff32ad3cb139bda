package fpdse.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import fpdse.internal.run.AtomicFiles;
import fpdse.internal.run.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One HTML file with its styles, scripts and data inside, which may load nothing else. */
final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            <title>fpdse</title>
            """;

    private Page() {}

    /** The body and the scripts are resources of this package. The scripts find the data as JSON. */
    static void write(Path file, String body, Object data, List<String> scripts) {
        AtomicFiles.write(file, out -> {
            out.write(HEAD + "<style>\n" + resource("page.css") + "</style>\n" + resource(body));
            // With no "<" in it, no text can end the element that holds the data.
            out.write("<script type=\"application/json\" id=\"data\">"
                    + Json.write(data).replace("<", "\\u003c") + "</script>\n");
            for (String script : Iterables.concat(List.of(ECHARTS, "common.js"), scripts)) {
                out.write("<script>\n" + resource(script) + "</script>\n");
            }
            out.write("</html>\n");
        });
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(Page.class, name), UTF_8);
    }
}
