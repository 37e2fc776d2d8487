package org.prumo.cli.site;

import java.util.List;

/**
 * A steel shed along X, of portal frames 5 m apart that span 10 m, with eaves at 5 m and a roof of
 * 15°. Crossed ties brace its first bay, and its sheeting spans from frame to frame.
 */
record Shed(int bays) {
  static final double RIDGE = 5 + 5 * Math.tan(Math.toRadians(15));
  private static final List<String> CORNERS = List.of("A", "B", "C", "D", "E");

  String text(String site) {
    StringBuilder nodes = new StringBuilder();
    StringBuilder elements = new StringBuilder();
    StringBuilder supports = new StringBuilder();
    StringBuilder roof = new StringBuilder();
    double[][] profile = {{0, 0}, {0, 5}, {5, RIDGE}, {10, 5}, {10, 0}};
    for (int frame = 0; frame <= bays; frame++) {
      for (int i = 0; i < 5; i++) {
        nodes.append(
            "<node id='%s%d' x='%d' y='%s' z='%s'/>"
                .formatted(CORNERS.get(i), frame, 5 * frame, profile[i][0], profile[i][1]));
      }
      supports.append(
          "<support node='A%1$d' fix='ux uy uz rz'/><support node='E%1$d' fix='ux uy uz rz'/>"
              .formatted(frame));
      for (int i = 0; i < 4; i++) {
        String from = CORNERS.get(i);
        String to = CORNERS.get(i + 1);
        elements.append(
            "<bar id='%1$s%2$s%3$d' nodes='%1$s%3$d %2$s%3$d' section='Frame' material='S'/>"
                .formatted(from, to, frame));
        if (frame > 0) {
          elements.append(bay(from, to, frame));
          roof.append(
              i == 1 || i == 2 ? "<areaLoad on='P%s%d' qz='-@'/>".formatted(from, frame) : "");
        }
      }
    }
    for (int end : new int[] {0, bays}) {
      elements.append(
          "<panel id='Gable%1$d' nodes='A%1$d B%1$d C%1$d D%1$d E%1$d' use='cladding' span='across'/>"
              .formatted(end));
    }
    return """
        <prumo version='1'>
          <materials><steel id='S' fy='235'/></materials>
          <sections>
            <general id='Frame' A='0.0085' Iy='2.3e-4' Iz='2.3e-4' J='5e-7'/>
            <general id='Strut' A='0.002' Iy='5e-6' Iz='5e-6' J='8e-6'/><circle id='Tie' diameter='0.02'/>
          </sections>
          <nodes>%s</nodes><supports>%s</supports><elements>%s</elements>
          <cases>
            <case id='G' action='permanent' selfWeight='true'>%s</case>
            <case id='Roof' action='imposed' category='H'>%s</case>
          </cases>%s
        </prumo>"""
        .formatted(
            nodes,
            supports,
            elements,
            roof.toString().replace("@", "0.2"),
            roof.toString().replace("@", "0.4"),
            site);
  }

  private static String bay(String from, String to, int frame) {
    String panel =
        "<panel id='P%1$s%4$d' nodes='%1$s%3$d %1$s%4$d %2$s%4$d %2$s%3$d' use='cladding' span='along'/>";
    String strut =
        "<bar id='S%1$s%4$d' nodes='%1$s%3$d %1$s%4$d' section='Strut' material='S' releaseStart='ry rz' releaseEnd='ry rz'/>";
    String ties =
        "<bar id='T%1$s' nodes='%1$s0 %2$s1' section='Tie' material='S' tensionOnly='true'/><bar id='U%1$s' nodes='%1$s1 %2$s0' section='Tie' material='S' tensionOnly='true'/>";
    return (panel + (from.equals("A") ? "" : strut) + (frame == 1 ? ties : ""))
        .formatted(from, to, frame - 1, frame);
  }
}
