package io.congruence.contracts;

import io.congruence.contracts.v1.AssetBatch;
import io.congruence.contracts.v1.LiabilityBatch;
import io.congruence.contracts.v1.RunEvent;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.contracts.v1.ScenarioRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.message.MessageDecoder;
import org.apache.avro.message.MessageEncoder;
import org.apache.avro.message.MissingSchemaException;
import org.apache.avro.message.SchemaStore;
import org.jspecify.annotations.Nullable;

/** Avro single-object encoding: a marker and the schema's fingerprint lead each message, so no registry is needed. */
public final class Codec<T> {
    public static final Codec<ScenarioRequest> SCENARIO_REQUEST =
            new Codec<>("scenario request", ScenarioRequest.getEncoder(), ScenarioRequest.getDecoder());
    public static final Codec<ScenarioBatch> SCENARIO_BATCH = new Codec<>(
            "batch of scenarios",
            ScenarioBatch.getEncoder(),
            ScenarioBatch.getDecoder(),
            ScenarioBatch.getClassSchema());
    public static final Codec<LiabilityBatch> LIABILITY_BATCH = new Codec<>(
            "batch of liability states",
            LiabilityBatch.getEncoder(),
            LiabilityBatch.createDecoder(earlier("LiabilityBatch-0.1.0")));
    public static final Codec<AssetBatch> ASSET_BATCH = new Codec<>(
            "batch of asset states", AssetBatch.getEncoder(), AssetBatch.createDecoder(earlier("AssetBatch-0.1.0")));
    public static final Codec<RunEvent> RUN_EVENT =
            new Codec<>("run event", RunEvent.getEncoder(), RunEvent.getDecoder());

    private final String name;
    private final MessageEncoder<T> encoder;
    private final MessageDecoder<T> decoder;

    /**
     * The fingerprint of this release's schema, if that schema only ever gains fields at its end; otherwise empty. A
     * message of a later release is decoded by putting this fingerprint in its header, which ignores the added fields.
     */
    private final byte[] fingerprint;

    private Codec(String name, MessageEncoder<T> encoder, MessageDecoder<T> decoder) {
        this(name, encoder, decoder, null);
    }

    private Codec(String name, MessageEncoder<T> encoder, MessageDecoder<T> decoder, @Nullable Schema growing) {
        fingerprint = growing == null
                ? new byte[0]
                : ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(SchemaNormalization.parsingFingerprint64(growing))
                        .array();
        this.name = name;
        this.encoder = encoder;
        this.decoder = decoder;
    }

    /** The schemas with which earlier releases wrote a message. Avro gives the fields that they lack their defaults. */
    private static SchemaStore earlier(String... names) {
        SchemaStore.Cache schemas = new SchemaStore.Cache();
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(Codec.class.getResourceAsStream(name + ".json"))) {
                schemas.addSchema(new Schema.Parser().parse(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return schemas;
    }

    public byte[] encode(T message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            encoder.encode(message, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Throws {@link IllegalArgumentException} if the bytes are not such a message. */
    public T decode(byte[] bytes) {
        try {
            return decodeAnyVersion(bytes);
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException("the record is not a readable " + name + ": " + e.getMessage(), e);
        }
    }

    private T decodeAnyVersion(byte[] bytes) throws IOException {
        try {
            return decoder.decode(bytes);
        } catch (MissingSchemaException unknown) {
            byte[] asOurs = bytes.clone();
            System.arraycopy(fingerprint, 0, asOurs, 2, fingerprint.length);
            return decoder.decode(asOurs);
        }
    }
}
