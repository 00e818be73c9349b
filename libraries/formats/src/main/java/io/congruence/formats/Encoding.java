package io.congruence.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a text file is encoded, and how many lines it has. */
public record Encoding(Charset charset, long lines) {
    /** What Excel writes as CSV on Windows, on an older Mac and for MS-DOS. The first wins a tie. */
    private static final List<String> CODE_PAGES = List.of("windows-1252", "x-MacRoman", "IBM850");

    /** The characters beyond ASCII that English, French and German files commonly hold. */
    private static final String USUAL = "éèêàâçôîûùëïäöüßÉÂÄÖÜ€’–°\u00a0";

    private static final int BLOCK = 1 << 16;

    /**
     * Detects the encoding: from a byte-order mark or the zero bytes of UTF-16; failing that UTF-8, if the bytes are
     * valid; failing that, the code page under which most bytes are common accented letters.
     */
    public static Encoding of(InputFile file) {
        long[] counts = new long[256];
        boolean utf8 = file.stream(in -> scan(in, counts));
        long lines = counts['\n'] > 0 ? counts['\n'] : counts['\r'];
        Optional<Charset> marked = marked(file.stream(in -> in.readNBytes(4)));
        if (counts[0] > 0 && marked.orElse(StandardCharsets.UTF_8).equals(StandardCharsets.UTF_8)) {
            throw new BadInput(file.name(), 0, "this is not a text file; save it as text in UTF-8");
        }
        return new Encoding(marked.orElseGet(() -> utf8 ? StandardCharsets.UTF_8 : codePage(counts)), lines);
    }

    /** Counts how often each byte value occurs, and returns whether the whole stream is valid UTF-8. */
    private static boolean scan(InputStream in, long[] counts) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        byte[] block = new byte[BLOCK];
        ByteBuffer pending = ByteBuffer.allocate(BLOCK + 4);
        CharBuffer decoded = CharBuffer.allocate(BLOCK + 4);
        boolean valid = true;
        for (int length = in.read(block); length >= 0; length = in.read(block)) {
            for (int i = 0; i < length; i++) {
                counts[block[i] & 0xFF]++;
            }
            if (valid) {
                valid = !decoder.decode(pending.put(block, 0, length).flip(), decoded.clear(), false)
                        .isError();
                pending.compact();
            }
        }
        return valid && pending.position() == 0;
    }

    private static Optional<Charset> marked(byte[] start) {
        String hex = HexFormat.of().formatHex(start);
        return Stream.of(
                        Map.entry("fffe0000", "UTF-32LE"),
                        Map.entry("0000feff", "UTF-32BE"),
                        Map.entry("efbbbf.*", "UTF-8"),
                        Map.entry("fffe.*|((?!00)..00){2}", "UTF-16LE"),
                        Map.entry("feff.*|(00(?!00)..){2}", "UTF-16BE"))
                .filter(mark -> hex.matches(mark.getKey()))
                .findFirst()
                .map(mark -> Charset.forName(mark.getValue()));
    }

    private static Charset codePage(long[] counts) {
        return CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .max(Comparator.comparingLong(page -> IntStream.range(128, 256)
                        .filter(code -> USUAL.contains(new String(new byte[] {(byte) code}, page)))
                        .mapToLong(code -> counts[code])
                        .sum()))
                .orElseThrow();
    }
}
