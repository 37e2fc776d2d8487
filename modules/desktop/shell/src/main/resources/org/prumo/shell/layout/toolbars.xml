<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Row>
    <Toolbar name="Prumo" draggable="false"/>
  </Row>
</Configuration>
