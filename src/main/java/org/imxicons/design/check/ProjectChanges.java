package org.imxicons.design.check;

import java.util.List;
import java.util.Set;
import org.imxicons.design.compare.ChangeFinder.ObjectChange;
import org.imxicons.support.Lazy;

/**
 * What a project changes to arrive at a situation.
 *
 * @param found the changes that a comparison finds; none unless this is the new situation of a project
 * @param listed the puics that the file itself lists as changed, in lower case
 */
public record ProjectChanges(Lazy<List<ObjectChange>> found, Set<String> listed) {}
