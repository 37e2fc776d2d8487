package org.prumo.steel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.prumo.design.api.Design;
import org.prumo.design.api.Proposal;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.profiles.api.MemberAudit;
import org.prumo.profiles.api.Profile;
import org.prumo.solver.api.UnstableException;
import org.prumo.steel.model.SteelMember;

/**
 * Gives each member or group the lightest of its profiles that passes, and analyses again until
 * nothing changes. After a few rounds profiles may only grow, so that it cannot go round in
 * circles.
 */
final class Sizing implements UnaryOperator<Model> {
  private static final int FREE_ROUNDS = 4;
  private static final int MOST_ROUNDS = 30;

  private record Enrolled(SteelMember member, MemberAudit audit) {}

  private final Model model;
  private final String code;
  private final Proposal proposal;
  private final Map<String, Enrolled> enrolled = new ConcurrentHashMap<>();

  Sizing(Model model, String code) {
    this.model = model;
    this.code = code;
    this.proposal =
        new Proposal(
            "size",
            "Size all steel members to "
                + code
                + ": the lightest profile of each family that passes",
            this);
  }

  void enrol(SteelMember member, MemberAudit audit) {
    enrolled.put(member.id(), new Enrolled(member, audit));
  }

  /** The same for every member. */
  Proposal proposal() {
    return proposal;
  }

  @Override
  public Model apply(Model start) {
    Optional<Sizing> current =
        start.source().equals(model.source()) ? Optional.of(this) : analysed(start);
    Model sized = start;
    int round = 0;
    while (current.isPresent() && round < MOST_ROUNDS) {
      Map<String, Profile> changes = current.get().changes(round < FREE_ROUNDS);
      if (changes.isEmpty()) {
        break;
      }
      Model next = Resizing.apply(sized, changes);
      try {
        current = analysed(next);
        sized = next;
        round++;
      } catch (UnstableException tooLight) {
        // Members that hold on their own can together be too soft for the frame.
        round = round < FREE_ROUNDS ? FREE_ROUNDS : MOST_ROUNDS;
      }
    }
    return sized;
  }

  private Optional<Sizing> analysed(Model changed) {
    return Design.of(changed, List.of(code), Progress.NONE)
        .codes()
        .get(0)
        .elements()
        .values()
        .stream()
        .filter(design -> design.element() instanceof SteelMember)
        .flatMap(design -> design.proposals().get().stream())
        .map(Proposal::change)
        .filter(Sizing.class::isInstance)
        .map(Sizing.class::cast)
        .findFirst();
  }

  /** The new profile of each member that changes, in the order of the file. */
  private Map<String, Profile> changes(boolean mayShrink) {
    Map<List<String>, List<Enrolled>> groups =
        model.elements().keySet().stream()
            .map(enrolled::get)
            .filter(Objects::nonNull)
            .filter(each -> !each.member().candidates().get().isEmpty())
            .collect(
                Collectors.groupingBy(
                    each ->
                        each.member().group().map(List::of).orElse(List.of("", each.member().id())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<Enrolled>> ordered = List.copyOf(groups.values());
    List<Optional<Profile>> chosen =
        ordered.parallelStream().map(group -> lightest(group, mayShrink)).toList();
    Map<String, Profile> changes = new LinkedHashMap<>();
    for (int i = 0; i < ordered.size(); i++) {
      for (Enrolled each : ordered.get(i)) {
        chosen
            .get(i)
            .filter(
                profile ->
                    each.member().profiles().stream()
                        .anyMatch(own -> !own.name().equals(profile.name())))
            .ifPresent(profile -> changes.put(each.member().id(), profile));
      }
    }
    return changes;
  }

  /**
   * A group chooses from its first member's profiles. If none passes, it stays as it is, and fails
   * its audit.
   */
  private static Optional<Profile> lightest(List<Enrolled> group, boolean mayShrink) {
    double least =
        mayShrink
            ? 0
            : group.stream()
                .flatMap(each -> each.member().profiles().stream())
                .mapToDouble(Profile::massPerMetre)
                .max()
                .orElseThrow();
    return group.get(0).member().candidates().get().stream()
        .filter(profile -> profile.massPerMetre() >= least)
        .filter(profile -> group.stream().allMatch(each -> each.audit().trial(profile, 1) <= 1))
        .findFirst();
  }
}
