package org.prumo.design.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.Code;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.Envelope;
import org.prumo.design.api.Extreme;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Situation;
import org.prumo.model.api.Member;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Forces;

/** The context of one element's design. */
final class Context implements DesignContext {
  private final Code code;
  private final Mesh mesh;
  private final Effects effects;
  private final Map<Object, Once> shared;
  private final Map<String, MemberResponses> members = new ConcurrentHashMap<>();

  Context(Code code, Mesh mesh, Effects effects, Map<Object, Once> shared) {
    this.shared = shared;
    this.code = code;
    this.mesh = mesh;
    this.effects = effects;
  }

  @Override
  public Code code() {
    return code;
  }

  @Override
  public Mesh mesh() {
    return mesh;
  }

  @Override
  public Envelope envelope(Member member, LimitState state) {
    return new MemberEnvelope(member, state);
  }

  @Override
  public List<Situation> fullyLoaded(LimitState state) {
    return effects.fullyLoaded(state).stream()
        .<Situation>map(sum -> new Summed(sum, Vector.ZERO))
        .toList();
  }

  @Override
  public <T> T shared(Object key, Class<T> type, Supplier<T> work) {
    return type.cast(shared.computeIfAbsent(List.of(key, type), absent -> new Once()).get(work));
  }

  /** A value that the first to ask for works out. */
  static final class Once {
    private @Nullable Object value;

    synchronized Object get(Supplier<?> work) {
      if (value == null) {
        value = Objects.requireNonNull(work.get());
      }
      return value;
    }
  }

  private MemberResponses responses(Member member) {
    return members.computeIfAbsent(
        member.id(), id -> new MemberResponses(mesh, member, effects.responses()));
  }

  private final class Summed implements Situation {
    private final Effects.Sum sum;
    private final Vector seenFrom;

    Summed(Effects.Sum sum, Vector seenFrom) {
      this.sum = sum;
      this.seenFrom = seenFrom;
    }

    @Override
    public String name() {
      return sum.name().apply(seenFrom);
    }

    @Override
    public Forces forces(Member member, Station station) {
      return MemberResponses.sum(responses(member).at(station), sum.factors());
    }

    @Override
    public Vector displacement(Member member, double at) {
      return responses(member).displacement(at, sum.factors());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Summed summed && Arrays.equals(sum.factors(), summed.sum.factors());
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(sum.factors());
    }
  }

  private final class MemberEnvelope implements Envelope {
    private final MemberResponses responses;
    private final LimitState state;
    private final Vector middle;
    private @Nullable List<Station> stations;

    MemberEnvelope(Member member, LimitState state) {
      this.responses = responses(member);
      this.state = state;
      this.middle = member.point(member.length() / 2);
    }

    @Override
    public List<Station> stations() {
      if (stations == null) {
        Set<Station> all =
            new TreeSet<>(Comparator.comparingDouble(Station::at).thenComparing(Station::side));
        all.addAll(responses.stations());
        all.addAll(Station.peaks(responses.stations(), station -> max(Force.MY, station).value()));
        all.addAll(Station.peaks(responses.stations(), station -> -min(Force.MY, station).value()));
        stations = List.copyOf(all);
      }
      return stations;
    }

    @Override
    public Extreme greatest(Forces weights, Station station) {
      double[] table = responses.at(station);
      Effects.Sum sum = effects.greatest(state, MemberResponses.weigh(table, weights));
      Forces forces = MemberResponses.sum(table, sum.factors());
      return new Extreme(station, forces.dot(weights), forces, new Summed(sum, middle));
    }

    @Override
    public Extreme greatest(Forces weights, double from, double to) {
      List<Station> within = new ArrayList<>(List.of(Station.after(from)));
      responses.stations().stream()
          .filter(station -> station.at() > from && station.at() < to)
          .forEach(within::add);
      within.add(Station.before(to));
      return greatest(
          weights, Station.highest(within, station -> greatest(weights, station).value()));
    }
  }
}
