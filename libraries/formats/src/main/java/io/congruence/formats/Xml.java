package io.congruence.formats;

import javax.xml.stream.XMLInputFactory;

/** XML parsers that open nothing but their input. */
public final class Xml {
    private Xml() {}

    /** Turns off document types and external entities. */
    public static XMLInputFactory inputs(XMLInputFactory factory) {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
