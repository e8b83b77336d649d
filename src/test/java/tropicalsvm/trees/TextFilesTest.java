package tropicalsvm.trees;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static tropicalsvm.trees.Texts.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TextFilesTest {
  private static final String TEXT = "(Müller’s_œ:1,b:2);\r\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private String decoded(byte[] bytes) throws IOException {
    Path file = Files.write(folder.getRoot().toPath().resolve("file"), bytes);
    try (Reader in = TextFiles.open(file)) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    }
  }

  private List<String> notesOn(String name, String charset) throws IOException {
    byte[] bytes = ("('" + name + "':1,b:2,c:3);").repeat(2).getBytes(Charset.forName(charset));
    Path file = Files.write(folder.getRoot().toPath().resolve("file"), bytes);
    return TreeTable.read(List.of(file), TreeOptions.DEFAULT).notes();
  }

  @Test
  public void namesInAnotherCodePageGetANote() throws IOException {
    Map<String, String> names =
        Map.of("windows-1251", "волк", "windows-1253", "λύκος", "GBK", "灰狼", "Shift_JIS", "オオカミ");
    for (Map.Entry<String, String> name : names.entrySet()) {
      List<String> notes = notesOn(name.getValue(), name.getKey());
      assertEquals(name.getKey(), 1, notes.size());
      assertTrue(notes.get(0), notes.get(0).endsWith("save it as UTF-8."));
      assertEquals(List.of(), notesOn(name.getValue(), "UTF-8"));
    }
    assertEquals(List.of(), notesOn("São Conceição, été, hääyö", "windows-1252"));
  }

  private static byte[] gzip(byte[]... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (byte[] member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  public void theContentTellsTheEncodingAndTheCompression() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      assertEquals(charset, TEXT, decoded(TEXT.getBytes(charset)));
      assertEquals(charset, TEXT, decoded(gzip(TEXT.getBytes(charset))));
    }
  }

  @Test
  public void aByteOrderMarkIsDropped() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      assertEquals(charset, TEXT, decoded(("\ufeff" + TEXT).getBytes(charset)));
    }
  }

  @Test
  public void aLateAccentAndOneAcrossBuffersAreDecoded() throws IOException {
    String late = "a".repeat(200_000) + "é";
    assertEquals(late, decoded(late.getBytes("windows-1252")));
    String wide = "中\ud83d\udc1cé".repeat(30_000);
    assertEquals(wide, decoded(wide.getBytes(UTF_8)));
  }

  @Test
  public void joinedGzipFilesAreReadToTheEnd() throws IOException {
    assertEquals(TEXT + TEXT, decoded(gzip(TEXT.getBytes(UTF_8), TEXT.getBytes(UTF_8))));
  }

  @Test
  public void gzipCutAnywhereIsRefused() throws IOException {
    byte[] whole = gzip(TEXT.getBytes(UTF_8));
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> decoded(cut), "file: the gzip data is cut off");
    }
  }

  @Test
  public void whatCannotBeOpenedIsNamed() {
    assertRefused(() -> decoded("PK\3\4...".getBytes(ISO_8859_1)), "zip archive");
    for (String start :
        List.of("PK\3\4...[Content_Types].xml", "PK\3\4...mimetype", "\320\317\21\340")) {
      assertRefused(() -> decoded(start.getBytes(ISO_8859_1)), "spreadsheet", "save it as CSV");
    }
    assertRefused(() -> decoded(gzip(("\0".repeat(257) + "ustar").getBytes(UTF_8))), "tar archive");
    assertRefused(() -> TextFiles.open(Path.of("absent.nwk")), "absent.nwk: there is no such file");
    assertRefused(() -> TextFiles.open(folder.getRoot().toPath()), "this is a folder");
  }
}
