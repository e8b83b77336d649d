package tropicalsvm.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.NodeList;
import tropicalsvm.report.internal.drawing.Figure;
import tropicalsvm.report.internal.html.Svg;

/** What a reader gets by clicking a page's links, and what its pictures say. */
public final class SavedFiles {
  private static final Pattern LINK =
      Pattern.compile("<a download=\"([^\"]+)\" href=\"data:[^;]+;base64,([^\"]+)\"");

  private SavedFiles() {}

  /** Returns each file's text by its name, unpacked if it is gzipped. */
  public static Map<String, String> of(String page) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    for (Matcher link = LINK.matcher(page); link.find(); ) {
      InputStream bytes = new ByteArrayInputStream(Base64.getDecoder().decode(link.group(2)));
      InputStream text = link.group(1).endsWith(".gz") ? new GZIPInputStream(bytes) : bytes;
      files.put(link.group(1), new String(text.readAllBytes(), StandardCharsets.UTF_8));
    }
    return files;
  }

  /** Returns the pieces of text in an SVG file, which must be well-formed XML. */
  public static List<String> texts(String svg) throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setNamespaceAware(true);
    NodeList texts =
        parsers
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagNameNS("http://www.w3.org/2000/svg", "text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(k -> texts.item(k).getTextContent())
        .toList();
  }

  /** Returns the pieces of text in a figure, in the order of drawing. */
  public static List<String> texts(Figure figure) throws Exception {
    return texts(new String(new Svg(figure, "test").file(), StandardCharsets.UTF_8));
  }
}
