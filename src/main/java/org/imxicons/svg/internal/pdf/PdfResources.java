package org.imxicons.svg.internal.pdf;

import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.RadialGradientPaint;
import java.awt.Transparency;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;

/** The named objects that a page's operators refer to: forms, images, shadings and opacities, each stored once. */
final class PdfResources {
    private static final Pattern NAME = Pattern.compile("/R(\\d+)");
    /** Below this many characters, a form costs more than it saves. */
    private static final int SMALLEST_FORM = 200;

    private record Resource(COSName kind, COSBase value) {}

    private final PDDocument pdf;
    private final List<Resource> resources = new ArrayList<>();
    private final Set<Integer> seen = new HashSet<>();
    private final Map<String, String> forms = new HashMap<>();
    private final Map<String, String> groups = new HashMap<>();
    private final Map<Float, String> opacities = new HashMap<>();
    private final Map<String, String> shadings = new HashMap<>();
    private final Map<BufferedImage, String> images = new WeakHashMap<>();

    PdfResources(PDDocument pdf) {
        this.pdf = pdf;
    }

    static boolean canShade(MultipleGradientPaint gradient) {
        return gradient.getTransparency() == Transparency.OPAQUE
                && gradient.getCycleMethod() == MultipleGradientPaint.CycleMethod.NO_CYCLE;
    }

    /** The operators themselves the first time; after that, a call to a form that holds them. */
    String reuse(String operators, Rectangle2D area) {
        if (operators.length() < SMALLEST_FORM || seen.add(operators.hashCode())) {
            return operators;
        }
        return forms.computeIfAbsent(operators, key -> name(COSName.XOBJECT, form(operators, area)) + " Do\n");
    }

    /** A call that draws the operators as one, at an opacity. */
    String group(String operators, Rectangle2D area, float opacity) {
        String name = groups.computeIfAbsent(operators, key -> {
            COSDictionary group = new COSDictionary();
            group.setItem(COSName.S, COSName.TRANSPARENCY);
            COSStream form = form(operators, area);
            form.setItem(COSName.GROUP, group);
            return name(COSName.XOBJECT, form);
        });
        return opacity(opacity) + " gs " + name + " Do\n";
    }

    private COSStream form(String operators, Rectangle2D area) {
        COSStream form = stream(operators);
        form.setItem(COSName.TYPE, COSName.XOBJECT);
        form.setItem(COSName.SUBTYPE, COSName.FORM);
        // The margin spares the smoothed edges.
        double margin = Math.max(area.getWidth(), area.getHeight()) / 4;
        form.setItem(
                COSName.BBOX,
                array(area.getX() - margin, area.getY() - margin, area.getMaxX() + margin, area.getMaxY() + margin));
        form.setItem(COSName.RESOURCES, usedBy(operators));
        return form;
    }

    String opacity(float opacity) {
        return opacities.computeIfAbsent(opacity, key -> {
            COSDictionary state = new COSDictionary();
            state.setFloat(COSName.CA, opacity);
            state.setFloat(COSName.CA_NS, opacity);
            return name(COSName.EXT_G_STATE, state);
        });
    }

    String image(BufferedImage image, boolean smooth) {
        return images.computeIfAbsent(image, key -> {
            try {
                COSStream object = LosslessFactory.createFromImage(pdf, image).getCOSObject();
                object.setBoolean(COSName.INTERPOLATE, smooth);
                return name(COSName.XOBJECT, object);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    String shading(MultipleGradientPaint gradient) {
        double[] place = place(gradient);
        String description = Arrays.deepToString(new Object[] {place, gradient.getFractions(), gradient.getColors()});
        return shadings.computeIfAbsent(description, key -> {
            COSDictionary shading = new COSDictionary();
            shading.setInt(COSName.SHADING_TYPE, gradient instanceof RadialGradientPaint ? 3 : 2);
            shading.setItem(COSName.COLORSPACE, COSName.DEVICERGB);
            shading.setItem(COSName.COORDS, array(place));
            shading.setItem(COSName.EXTEND, new COSArray(List.of(COSBoolean.TRUE, COSBoolean.TRUE)));
            shading.setItem(COSName.FUNCTION, blend(gradient.getFractions(), gradient.getColors()));
            return name(COSName.SHADING, shading);
        });
    }

    /** The resource dictionary for a content stream. */
    COSDictionary usedBy(String operators) {
        COSDictionary used = new COSDictionary();
        NAME.matcher(operators).results().forEach(name -> {
            Resource resource = resources.get(Integer.parseInt(name.group(1)));
            if (!used.containsKey(resource.kind())) {
                used.setItem(resource.kind(), new COSDictionary());
            }
            used.getCOSDictionary(resource.kind()).setItem(name.group().substring(1), resource.value());
        });
        return used;
    }

    COSStream stream(String operators) {
        COSStream stream = pdf.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(operators.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stream;
    }

    private String name(COSName kind, COSBase value) {
        resources.add(new Resource(kind, value));
        return "/R" + (resources.size() - 1);
    }

    private static double[] place(MultipleGradientPaint gradient) {
        if (gradient instanceof RadialGradientPaint radial) {
            Point2D focus = radial.getFocusPoint();
            Point2D centre = radial.getCenterPoint();
            return new double[] {focus.getX(), focus.getY(), 0, centre.getX(), centre.getY(), radial.getRadius()};
        }
        Point2D from = ((LinearGradientPaint) gradient).getStartPoint();
        Point2D to = ((LinearGradientPaint) gradient).getEndPoint();
        return new double[] {from.getX(), from.getY(), to.getX(), to.getY()};
    }

    /** A function that stitches a straight blend between each pair of stops. */
    private static COSDictionary blend(float[] stops, Color[] colors) {
        COSArray pieces = new COSArray();
        COSArray joints = new COSArray();
        COSArray encoding = new COSArray();
        for (int i = 1; i < stops.length; i++) {
            COSDictionary piece = new COSDictionary();
            piece.setInt(COSName.FUNCTION_TYPE, 2);
            piece.setItem(COSName.DOMAIN, array(0, 1));
            piece.setItem(COSName.C0, rgb(colors[i - 1]));
            piece.setItem(COSName.C1, rgb(colors[i]));
            piece.setInt(COSName.N, 1);
            pieces.add(piece);
            encoding.addAll(array(0, 1));
            if (i > 1) {
                joints.add(new COSFloat(stops[i - 1]));
            }
        }
        COSDictionary function = new COSDictionary();
        function.setInt(COSName.FUNCTION_TYPE, 3);
        function.setItem(COSName.DOMAIN, array(stops[0], stops[stops.length - 1]));
        function.setItem(COSName.FUNCTIONS, pieces);
        function.setItem(COSName.BOUNDS, joints);
        function.setItem(COSName.ENCODE, encoding);
        return function;
    }

    private static COSArray rgb(Color color) {
        return array(color.getRed() / 255.0, color.getGreen() / 255.0, color.getBlue() / 255.0);
    }

    private static COSArray array(double... values) {
        COSArray array = new COSArray();
        Arrays.stream(values).forEach(value -> array.add(new COSFloat((float) value)));
        return array;
    }
}
