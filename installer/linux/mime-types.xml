<?xml version="1.0" encoding="UTF-8"?>
<!-- Only formats made for movement recordings. CSV, text, HDF5, MAT and EDF files belong to other programs too. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gaitdesk-database">
    <comment>gaitdesk database</comment>
    <comment xml:lang="de">gaitdesk-Datenbank</comment>
    <comment xml:lang="es">Base de datos de gaitdesk</comment>
    <comment xml:lang="fr">Base de données gaitdesk</comment>
    <comment xml:lang="nl">gaitdesk-database</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="gaitdesk"/>
    <glob pattern="*.gaitdb"/>
  </mime-type>
  <mime-type type="application/x-axivity-cwa">
    <comment>Axivity recording</comment>
    <comment xml:lang="de">Axivity-Aufzeichnung</comment>
    <comment xml:lang="es">Registro de Axivity</comment>
    <comment xml:lang="fr">Enregistrement Axivity</comment>
    <comment xml:lang="nl">Axivity-registratie</comment>
    <glob pattern="*.cwa"/>
  </mime-type>
  <mime-type type="application/x-actigraph-gt3x">
    <comment>ActiGraph recording</comment>
    <comment xml:lang="de">ActiGraph-Aufzeichnung</comment>
    <comment xml:lang="es">Registro de ActiGraph</comment>
    <comment xml:lang="fr">Enregistrement ActiGraph</comment>
    <comment xml:lang="nl">ActiGraph-registratie</comment>
    <glob pattern="*.gt3x"/>
  </mime-type>
  <mime-type type="application/x-c3d">
    <comment>C3D motion capture</comment>
    <comment xml:lang="de">C3D-Bewegungsaufzeichnung</comment>
    <comment xml:lang="es">Captura de movimiento C3D</comment>
    <comment xml:lang="fr">Capture du mouvement C3D</comment>
    <comment xml:lang="nl">C3D-bewegingsregistratie</comment>
    <glob pattern="*.c3d"/>
  </mime-type>
  <mime-type type="application/x-optotrak-n3d">
    <comment>Optotrak motion capture</comment>
    <comment xml:lang="de">Optotrak-Bewegungsaufzeichnung</comment>
    <comment xml:lang="es">Captura de movimiento Optotrak</comment>
    <comment xml:lang="fr">Capture du mouvement Optotrak</comment>
    <comment xml:lang="nl">Optotrak-bewegingsregistratie</comment>
    <glob pattern="*.n3d"/>
  </mime-type>
  <mime-type type="text/x-trc">
    <comment>TRC marker trajectories</comment>
    <comment xml:lang="de">TRC-Markertrajektorien</comment>
    <comment xml:lang="es">Trayectorias de marcadores TRC</comment>
    <comment xml:lang="fr">Trajectoires de marqueurs TRC</comment>
    <comment xml:lang="nl">TRC-markertrajecten</comment>
    <sub-class-of type="text/plain"/>
    <!-- By content, since many programs give their trace logs this ending. -->
    <magic><match type="string" offset="0" value="PathFileType"/></magic>
  </mime-type>
</mime-info>
