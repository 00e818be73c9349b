package io.congruence.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file's bytes, with the name that messages call it by. The bytes are shared, not copied. */
public final class InputFile {
    /** About two million members. */
    public static final int MAX_BYTES = 128 << 20;

    private final String name;
    private final byte[] bytes;

    public InputFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static InputFile read(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new BadInput(name, 0, "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new BadInput(name, 0, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
            }
            return new InputFile(name, bytes);
        } catch (NoSuchFileException e) {
            throw new BadInput(name, 0, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new BadInput(name, 0, "you do not have permission to read this file");
        } catch (IOException e) {
            throw new BadInput(name, 0, "the file cannot be read: " + e.getMessage());
        }
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** As a byte-order mark says; else UTF-8; else Windows-1252, which is what spreadsheets save as "CSV". */
    public String text() {
        String text;
        if (bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1) {
            text = new String(bytes, StandardCharsets.UTF_16);
        } else {
            try {
                text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(name, 0, "this is not a text file; save it as text in UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
