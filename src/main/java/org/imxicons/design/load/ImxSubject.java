package org.imxicons.design.load;

import java.util.Optional;
import org.imxicons.imx.ImxObject;
import org.imxicons.rule.Subject;

/** An object of an IMX file as rules see it. */
public final class ImxSubject extends Subject {
    private final ImxObject object;

    public ImxSubject(ImxObject object) {
        super(object.properties());
        this.object = object;
    }

    @Override
    public Optional<Subject> parent() {
        return object.parent().map(ImxSubject::new);
    }
}
