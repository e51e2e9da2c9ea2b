<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>gaitdesk::BackupsDialog</name>
    <message>
        <source>&amp;Back up now…</source>
        <translation>&amp;Hacer copia ahora…</translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation>&amp;Restaurar…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Hacer una copia de seguridad de la base de datos</translation>
    </message>
    <message>
        <source>Backing up the database…</source>
        <translation>Haciendo la copia de seguridad…</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Copias de seguridad</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>Elegir una copia de seguridad</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>File</source>
        <comment>on a disk</comment>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Put the database back as it was on %1? For everyone who uses it, all later work leaves the database, and records that were purged since then come back. The present database is kept as a backup.</source>
        <translation>¿Devolver la base de datos a su estado del %1? Para todos los que la usan, todo el trabajo posterior desaparece de la base de datos y reaparecen los elementos purgados desde entonces. La base de datos actual se conserva como copia de seguridad.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Restore &amp;another file…</source>
        <translation>Restaurar &amp;otro archivo…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar una copia de seguridad…</translation>
    </message>
    <message>
        <source>Restoring the backup…</source>
        <translation>Restaurando la copia de seguridad…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>The backup has been restored.</source>
        <translation>La copia de seguridad se ha restaurado.</translation>
    </message>
    <message>
        <source>The database “%1” is damaged, and nothing can be stored in it.</source>
        <translation>La base de datos «%1» está dañada y no se puede guardar nada en ella.</translation>
    </message>
    <message>
        <source>The database “%1” is missing or empty, but it has backups.</source>
        <translation>La base de datos «%1» no se encuentra o está vacía, pero tiene copias de seguridad.</translation>
    </message>
    <message>
        <source>The replaced database is kept as %1</source>
        <translation>La base de datos sustituida se conserva como %1</translation>
    </message>
    <message>
        <source>gaitdesk backs up the database on each day that it is used. Those backups lie beside it, so they do not help if the disk is lost: back up to another disk from time to time.</source>
        <translation>gaitdesk hace una copia de seguridad de la base de datos cada día que se usa. Esas copias están junto a ella, así que no sirven si se pierde el disco: haga una copia en otro disco de vez en cuando.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CaptureView</name>
    <message>
        <source>Drag to turn the figure. A double click shows it from the side again.</source>
        <translation>Arrastre para girar la figura. Un doble clic la muestra de nuevo de lado.</translation>
    </message>
    <message>
        <source>Drag to turn.</source>
        <translation>Arrastre para girar.</translation>
    </message>
    <message>
        <source>From above at %1 s.</source>
        <translation>Desde arriba en %1 s.</translation>
    </message>
    <message>
        <source>From behind at %1 s.</source>
        <translation>Desde atrás en %1 s.</translation>
    </message>
    <message>
        <source>From the front at %1 s.</source>
        <translation>De frente en %1 s.</translation>
    </message>
    <message>
        <source>From the left at %1 s.</source>
        <translation>Desde la izquierda en %1 s.</translation>
    </message>
    <message>
        <source>From the right at %1 s.</source>
        <translation>Desde la derecha en %1 s.</translation>
    </message>
    <message>
        <source>Hidden: %1.</source>
        <translation>Ocultos: %1.</translation>
    </message>
    <message>
        <source>No marker is seen at %1 s.</source>
        <translation>No se ve ningún marcador en %1 s.</translation>
    </message>
    <message>
        <source>Pass %1 of %2, walking up the page. Filled feet are on the mat.</source>
        <translation>Pasada %1 de %2, con la marcha hacia arriba. Los pies rellenos están apoyados en el pasillo.</translation>
    </message>
    <message>
        <source>Pass %1 of %2. The export has no foot places or step lengths.</source>
        <translation>Pasada %1 de %2. La exportación no tiene posiciones de los pies ni longitudes del paso.</translation>
    </message>
    <message>
        <source>Stick figure or footfalls</source>
        <translation>Figura de segmentos o pisadas</translation>
    </message>
    <message>
        <source>This recording has no markers or footfalls to draw.</source>
        <translation>Este registro no tiene marcadores ni pisadas que dibujar.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ColumnTable</name>
    <message>
        <source>Acceleration x</source>
        <translation>Aceleración x</translation>
    </message>
    <message>
        <source>Acceleration y</source>
        <translation>Aceleración y</translation>
    </message>
    <message>
        <source>Acceleration z</source>
        <translation>Aceleración z</translation>
    </message>
    <message>
        <source>Click a column to say what it holds.</source>
        <translation>Haga clic en una columna para indicar qué contiene.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>Las primeras filas del archivo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CommentBox</name>
    <message>
        <source>Clinician's comment</source>
        <translation>Comentario clínico</translation>
    </message>
    <message>
        <source>Someone else has changed this comment meanwhile. Theirs now stands above yours, so that nothing is lost. Please read it through.</source>
        <translation>Otra persona ha cambiado este comentario mientras tanto. Esa versión aparece ahora encima de la de usted, para que no se pierda nada. Revise el texto completo.</translation>
    </message>
    <message>
        <source>This comment has not been stored.</source>
        <translation>Este comentario no se ha guardado.</translation>
    </message>
    <message>
        <source>This comment of yours was not stored:</source>
        <translation>Este comentario suyo no se guardó:</translation>
    </message>
    <message>
        <source>Your comment has not been stored. It stays in its box, and gaitdesk tries again as you go on.</source>
        <translation>Su comentario no se ha guardado. Permanece en su cuadro, y gaitdesk vuelve a intentarlo mientras usted continúa.</translation>
    </message>
    <message>
        <source>Your comment. It is saved as you type, and printed in the report.</source>
        <translation>Su comentario. Se guarda mientras escribe y se imprime en el informe.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ComparisonPanel</name>
    <message>
        <source>Another detector: %1</source>
        <translation>Otro detector: %1</translation>
    </message>
    <message>
        <source>Attach a reference</source>
        <translation>Adjuntar referencia</translation>
    </message>
    <message>
        <source>Attach a reference to see how well this recording agrees with it.
The two need not share a clock.</source>
        <translation>Adjunte una referencia para ver cuánto concuerda con ella este registro.
No es necesario que compartan reloj.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Events match within:</source>
        <translation>Tolerancia al emparejar:</translation>
    </message>
    <message>
        <source>Heel sensors…</source>
        <translation>Sensores de talón…</translation>
    </message>
    <message>
        <source>Keep this comparison as it is now, and open it for export.</source>
        <translation>Conservar esta comparación tal como está y abrirla para exportarla.</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Omitir pasadas ambiguas</translation>
    </message>
    <message>
        <source>Motion capture, force plates, walkway, footswitches or events…</source>
        <translation>Captura de movimiento, plataformas de fuerzas, pasillo, interruptores plantares o eventos…</translation>
    </message>
    <message>
        <source>No reference</source>
        <translation>Sin referencia</translation>
    </message>
    <message>
        <source>Open a session to compare it with a reference.</source>
        <translation>Abra una sesión para compararla con una referencia.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>Reading the reference…</source>
        <translation>Leyendo la referencia…</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove “%1” from this session? Its stored reports stay.</source>
        <translation>¿Quitar «%1» de esta sesión? Sus informes guardados se conservan.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Quitar…</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Recuento de pasos</translation>
    </message>
    <message>
        <source>Step count from video…</source>
        <translation>Recuento de pasos en vídeo…</translation>
    </message>
    <message>
        <source>Steps in the whole recording:</source>
        <translation>Pasos en todo el registro:</translation>
    </message>
    <message>
        <source>Store report</source>
        <translation>Guardar informe</translation>
    </message>
    <message>
        <source>The corrected events, against the detection</source>
        <translation>Los eventos corregidos, frente a la detección</translation>
    </message>
    <message>
        <source>The left heel's sensor</source>
        <translation>Sensor del talón izquierdo</translation>
    </message>
    <message>
        <source>The right heel's sensor</source>
        <translation>Sensor del talón derecho</translation>
    </message>
    <message>
        <source>This patient's stored reports</source>
        <translation>Informes guardados de este paciente</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ConditionsForm</name>
    <message>
        <source>Cane</source>
        <translation>Bastón</translation>
    </message>
    <message>
        <source>Crutches</source>
        <translation>Muletas</translation>
    </message>
    <message>
        <source>Footwear or orthosis:</source>
        <translation>Calzado u ortesis:</translation>
    </message>
    <message>
        <source>Medication:</source>
        <translation>Medicación:</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Other condition:</source>
        <translation>Otra condición:</translation>
    </message>
    <message>
        <source>Pace:</source>
        <translation>Ritmo:</translation>
    </message>
    <message>
        <source>Rollator</source>
        <translation>Andador</translation>
    </message>
    <message>
        <source>Second task:</source>
        <translation>Segunda tarea:</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Difieren</translation>
    </message>
    <message>
        <source>Walking aid:</source>
        <translation>Ayuda para caminar:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CurvesPage</name>
    <message>
        <source>%1 (trials: %2)</source>
        <translation>%1 (ensayos: %2)</translation>
    </message>
    <message>
        <source>%1: the cycle from %2 s to %3 s in %4</source>
        <translation>%1: el ciclo de %2 s a %3 s en %4</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its cycle.</source>
        <translation>Haga clic en una curva que se aparte de las demás para ir a su ciclo.</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>Every cycle</source>
        <translation>Todos los ciclos</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Its steps then leave the measures too. Undo brings it back.</source>
        <translation>Sus pasos también quedan fuera de las medidas. Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Nombres del archivo…</translation>
    </message>
    <message>
        <source>No comparison</source>
        <translation>Sin comparación</translation>
    </message>
    <message>
        <source>No gait cycle has curves. One needs two heel strikes of the same foot, and forces need a clean plate contact.</source>
        <translation>Ningún ciclo de marcha tiene curvas. Hacen falta dos contactos del talón del mismo pie y, para las fuerzas, un apoyo limpio sobre plataforma.</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Curvas normales…</translation>
    </message>
    <message>
        <source>Show its events</source>
        <translation>Ver sus eventos</translation>
    </message>
    <message>
        <source>This trial</source>
        <translation>Este ensayo</translation>
    </message>
    <message>
        <source>This trial has no curves.</source>
        <translation>Este ensayo no tiene curvas.</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Qué mostrar</translation>
    </message>
    <message>
        <source>Which trials</source>
        <translation>Qué ensayos</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DatabaseStatus</name>
    <message>
        <source>The automatic backup failed.</source>
        <translation>La copia de seguridad automática ha fallado.</translation>
    </message>
    <message>
        <source>The database is read-only: nothing can be stored.</source>
        <translation>La base de datos es de solo lectura: no se puede guardar nada.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DaysPage</name>
    <message>
        <source>Outcomes of the week</source>
        <translation>Resultados de la semana</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Pasos por hora</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>No se pudieron calcular los resultados.</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Marcha por día</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calculando los resultados…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DeletedDialog</name>
    <message>
        <source>&amp;Bring back</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>&amp;Purge for good…</source>
        <translation>&amp;Purgar definitivamente…</translation>
    </message>
    <message>
        <source>Deleted on</source>
        <translation>Eliminado el</translation>
    </message>
    <message>
        <source>Deleted records</source>
        <translation>Elementos eliminados</translation>
    </message>
    <message>
        <source>Deleted records stay in the database, and can be brought back, until they are purged.</source>
        <translation>Los elementos eliminados permanecen en la base de datos y se pueden recuperar mientras no se purguen.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Purge</source>
        <translation>Purgar</translation>
    </message>
    <message>
        <source>Purging…</source>
        <translation>Purgando…</translation>
    </message>
    <message>
        <source>Record</source>
        <comment>a patient, a session or a report</comment>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Sesión</translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation>Se ha recuperado «%1».</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorActions</name>
    <message>
        <source>&amp;Count the excluded span again</source>
        <translation>&amp;Volver a contar el intervalo excluido</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>&amp;End the walk at cursor</source>
        <translation>&amp;Terminar el tramo en el cursor</translation>
    </message>
    <message>
        <source>&amp;Name the walk…</source>
        <translation>&amp;Nombrar el tramo…</translation>
    </message>
    <message>
        <source>&amp;Remove the walk, keeping its events</source>
        <translation>&amp;Quitar el tramo y conservar sus eventos</translation>
    </message>
    <message>
        <source>&amp;Start the walk at cursor</source>
        <translation>Iniciar el tramo en el cur&amp;sor</translation>
    </message>
    <message>
        <source>&amp;Swap side</source>
        <translation>Cambiar de &amp;lado</translation>
    </message>
    <message>
        <source>&amp;Whole recording</source>
        <translation>&amp;Registro completo</translation>
    </message>
    <message>
        <source>Add &amp;heel strike at cursor</source>
        <translation>Añadir &amp;contacto del talón en el cursor</translation>
    </message>
    <message>
        <source>Add &amp;toe-off at cursor</source>
        <translation>Añadir des&amp;pegue de los dedos en el cursor</translation>
    </message>
    <message>
        <source>Also select the next event</source>
        <translation>Seleccionar también el evento siguiente</translation>
    </message>
    <message>
        <source>Also select the previous event</source>
        <translation>Seleccionar también el evento anterior</translation>
    </message>
    <message>
        <source>E&amp;xclude the marked span…</source>
        <translation>E&amp;xcluir el intervalo marcado…</translation>
    </message>
    <message>
        <source>Make the marked span a &amp;walk</source>
        <translation>Convertir el intervalo &amp;marcado en tramo</translation>
    </message>
    <message>
        <source>Make the marked span a phase…</source>
        <translation>Convertir el intervalo marcado en fase…</translation>
    </message>
    <message>
        <source>Mark a phase</source>
        <translation>Marcar una fase</translation>
    </message>
    <message>
        <source>Name the walk</source>
        <translation>Nombrar el tramo</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Evento siguiente</translation>
    </message>
    <message>
        <source>Next walk</source>
        <translation>Tramo siguiente</translation>
    </message>
    <message>
        <source>One sample earlier</source>
        <translation>Una muestra antes</translation>
    </message>
    <message>
        <source>One sample later</source>
        <translation>Una muestra después</translation>
    </message>
    <message>
        <source>Page back</source>
        <translation>Retroceder una página</translation>
    </message>
    <message>
        <source>Page forward</source>
        <translation>Avanzar una página</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>Evento anterior</translation>
    </message>
    <message>
        <source>Previous walk</source>
        <translation>Tramo anterior</translation>
    </message>
    <message>
        <source>Remove the phase at cursor</source>
        <translation>Quitar la fase en el cursor</translation>
    </message>
    <message>
        <source>S&amp;nap to the signal when dragging</source>
        <translation>&amp;Ajustar a la señal al arrastrar</translation>
    </message>
    <message>
        <source>S&amp;plit the walk at cursor</source>
        <translation>&amp;Dividir el tramo en el cursor</translation>
    </message>
    <message>
        <source>Select all events in view</source>
        <translation>Seleccionar todos los eventos visibles</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Anular la selección</translation>
    </message>
    <message>
        <source>Swap &amp;all sides</source>
        <translation>Cam&amp;biar todos los lados</translation>
    </message>
    <message>
        <source>Swap all sides to the end of the &amp;walk</source>
        <translation>Cambiar todos los lados hasta el &amp;final del tramo</translation>
    </message>
    <message>
        <source>Swap heel strike and toe-&amp;off</source>
        <translation>&amp;Intercambiar contacto y despegue</translation>
    </message>
    <message>
        <source>Ten samples earlier</source>
        <translation>Diez muestras antes</translation>
    </message>
    <message>
        <source>Ten samples later</source>
        <translation>Diez muestras después</translation>
    </message>
    <message>
        <source>There is one here already. Press Esc, then move the cursor with the arrow keys.</source>
        <translation>Ya hay uno aquí. Pulse Esc y mueva el cursor con las flechas.</translation>
    </message>
    <message>
        <source>What happened:</source>
        <translation>Qué ocurrió:</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;lejar</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorMouse</name>
    <message>
        <source>Drag it or its ends. Shift+P removes the phase at the cursor.</source>
        <translation>Arrastre la fase o sus extremos. Mayús+P quita la fase en el cursor.</translation>
    </message>
    <message>
        <source>Left out of the measures: %1</source>
        <translation>Omitido de las medidas: %1</translation>
    </message>
    <message>
        <source>Step time %1</source>
        <translation>Tiempo de paso %1</translation>
    </message>
    <message>
        <source>This step does not count: %1</source>
        <translation>Este paso no cuenta: %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorPage</name>
    <message>
        <source>%1   ·   ← → nudge, S swaps the side, Delete removes.</source>
        <translation>%1   ·   ← → mueven, S cambia de lado, Supr elimina.</translation>
    </message>
    <message>
        <source>Events selected: %1   ·   Drag or ← → moves them, Delete removes them, X excludes their span.</source>
        <translation>Eventos seleccionados: %1   ·   Arrastrar o ← → los mueve, Supr los elimina, X excluye su intervalo.</translation>
    </message>
    <message>
        <source>◆ heel strike   ▲ toe-off   ·   Drag moves, double-click adds, Shift+drag marks a span, the wheel zooms.</source>
        <translation>◆ contacto   ▲ despegue   ·   Arrastrar mueve, doble clic añade, Mayús+arrastrar marca un intervalo, la rueda amplía.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExclusionDialog</name>
    <message>
        <source>&amp;Note:</source>
        <translation>&amp;Nota:</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>&amp;Motivo:</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Exclude a span</source>
        <translation>Excluir un intervalo</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>reason</comment>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Steps from %1 to %2 will not count. Their events stay.</source>
        <translation>Los pasos entre %1 y %2 no contarán. Sus eventos se conservan.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportActions</name>
    <message>
        <source>&amp;Export the report…</source>
        <translation>&amp;Exportar el informe…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>&amp;Imprimir el informe…</translation>
    </message>
    <message>
        <source>Export C&amp;3D with events…</source>
        <translation>Exportar C&amp;3D con eventos…</translation>
    </message>
    <message>
        <source>Export CS&amp;V…</source>
        <translation>Exportar CS&amp;V…</translation>
    </message>
    <message>
        <source>Export the visit's C3D files…</source>
        <translation>Exportar los archivos C3D de la visita…</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando el informe…</translation>
    </message>
    <message>
        <source>Preview this visit's report, and print it.</source>
        <translation>Ver el informe de esta visita e imprimirlo.</translation>
    </message>
    <message>
        <source>Sessions written to %1: %2 of %3.</source>
        <translation>Sesiones guardadas en %1: %2 de %3.</translation>
    </message>
    <message>
        <source>Si&amp;gn the visit…</source>
        <translation>&amp;Firmar la visita…</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Firmar…</translation>
    </message>
    <message>
        <source>The C3D file was written to %1</source>
        <translation>El archivo C3D se guardó en %1</translation>
    </message>
    <message>
        <source>The C3D files were written to %1</source>
        <translation>Los archivos C3D se guardaron en %1</translation>
    </message>
    <message>
        <source>The report was written to %1</source>
        <translation>El informe se guardó en %1</translation>
    </message>
    <message>
        <source>These files were not written:</source>
        <translation>Estos archivos no se guardaron:</translation>
    </message>
    <message>
        <source>Write a copy of the C3D file with the events as they now stand.</source>
        <translation>Guardar una copia del archivo C3D con los eventos tal como están ahora.</translation>
    </message>
    <message>
        <source>Write the results, steps and events of a session, a patient or the whole lab.</source>
        <translation>Guardar los resultados, pasos y eventos de una sesión, de un paciente o de todo el laboratorio.</translation>
    </message>
    <message>
        <source>Write this visit's report as a PDF.</source>
        <translation>Escribir el informe de esta visita en PDF.</translation>
    </message>
    <message>
        <source>Writing CSV files…</source>
        <translation>Guardando los archivos CSV…</translation>
    </message>
    <message>
        <source>Writing the C3D file…</source>
        <translation>Guardando el archivo C3D…</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Guardando el informe…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportDialog</name>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Examinar…</translation>
    </message>
    <message>
        <source>&amp;Pseudonymise</source>
        <translation>Se&amp;udonimizar</translation>
    </message>
    <message>
        <source>&amp;Sessions:</source>
        <translation>&amp;Sesiones:</translation>
    </message>
    <message>
        <source>&amp;What:</source>
        <translation>&amp;Qué:</translation>
    </message>
    <message>
        <source>A C3D copy cannot be pseudonymised: it keeps all that the original holds, names and dates included.</source>
        <translation>Una copia C3D no se puede seudonimizar: conserva todo lo que contiene el original, incluidos nombres y fechas.</translation>
    </message>
    <message>
        <source>A folder for the hospital's system: PDF, FHIR, CSV</source>
        <translation>Una carpeta para el sistema del hospital: PDF, FHIR, CSV</translation>
    </message>
    <message>
        <source>All sessions of this patient</source>
        <translation>Todas las sesiones de este paciente</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export C3D with events</source>
        <translation>Exportar C3D con eventos</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>Exportar CSV</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Exportar informe</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>&amp;Nombre del archivo:</translation>
    </message>
    <message>
        <source>Folder to export to</source>
        <translation>Carpeta de destino</translation>
    </message>
    <message>
        <source>For a spreadsheet with a &amp;decimal comma</source>
        <translation>Para hojas de cálculo con coma &amp;decimal</translation>
    </message>
    <message>
        <source>In folder:</source>
        <translation>En la carpeta:</translation>
    </message>
    <message>
        <source>New folder's &amp;name:</source>
        <translation>No&amp;mbre de la nueva carpeta:</translation>
    </message>
    <message>
        <source>Nothing is overwritten: a name that is taken gets a number.</source>
        <translation>No se sobrescribe nada: si el nombre ya existe, se le añade un número.</translation>
    </message>
    <message>
        <source>One page for the patient</source>
        <translation>Una página para el paciente</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Print report</source>
        <translation>Imprimir informe</translation>
    </message>
    <message>
        <source>Sign and export</source>
        <translation>Firmar y exportar</translation>
    </message>
    <message>
        <source>Sign the visit</source>
        <translation>Firmar la visita</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>El informe</translation>
    </message>
    <message>
        <source>The report, with traces, steps and methods</source>
        <translation>El informe, con trazados, pasos y métodos</translation>
    </message>
    <message>
        <source>The whole lab</source>
        <translation>Todo el laboratorio</translation>
    </message>
    <message>
        <source>There is no such folder. Choose one with Browse.</source>
        <translation>Esa carpeta no existe. Elija una con Examinar.</translation>
    </message>
    <message>
        <source>This replaces the patient's ID and the file names, moves the dates, and leaves out the name, birth date, diagnosis and all free text. Sex, height and affected side stay.</source>
        <translation>Sustituye el ID del paciente y los nombres de archivo, desplaza las fechas y omite el nombre, la fecha de nacimiento, el diagnóstico y todo el texto libre. El sexo, la estatura y el lado afectado se conservan.</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Esta sesión</translation>
    </message>
    <message>
        <source>You sign as %1. The trials count as reviewed, and the results and the report are stored as they now stand.</source>
        <translation>Firma como %1. Los ensayos se dan por revisados, y los resultados y el informe se guardan tal como están.</translation>
    </message>
    <message>
        <source>gait-lab</source>
        <translation>laboratorio-marcha</translation>
    </message>
</context>
<context>
    <name>gaitdesk::GroupDialog</name>
    <message>
        <source>&amp;Find:</source>
        <translation>&amp;Buscar:</translation>
    </message>
    <message>
        <source>&amp;Tick all that are shown</source>
        <translation>&amp;Marcar todas las mostradas</translation>
    </message>
    <message>
        <source>Analysing the sessions…</source>
        <translation>Analizando las sesiones…</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have measured steps. Tick more.</source>
        <translation>Menos de cinco de las personas marcadas tienen pasos medidos. Marque más.</translation>
    </message>
    <message>
        <source>Give the group a name. Reports print it as the source of the values.</source>
        <translation>Dé un nombre al grupo. Los informes lo imprimen como fuente de los valores.</translation>
    </message>
    <message>
        <source>Group's &amp;name:</source>
        <translation>&amp;Nombre del grupo:</translation>
    </message>
    <message>
        <source>Healthy controls, 60 to 75 years</source>
        <translation>Controles sanos, de 60 a 75 años</translation>
    </message>
    <message>
        <source>ID, diagnosis, date or condition</source>
        <translation>ID, diagnóstico, fecha o condición</translation>
    </message>
    <message>
        <source>Make values</source>
        <translation>Crear valores</translation>
    </message>
    <message>
        <source>Reference values from sessions</source>
        <translation>Valores de referencia a partir de sesiones</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
    <message>
        <source>Tick the sessions of at least five people, measured in the same way. Each person's latest gives the normal band. If ten have several, those repeats give the lab's own normal variation.</source>
        <translation>Marque las sesiones de al menos cinco personas medidas de la misma forma. La última de cada una da el rango normal. Si diez tienen varias, esas repeticiones dan la variación normal del laboratorio.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HandEntryDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Fecha:</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Paciente:</translation>
    </message>
    <message>
        <source>&amp;Test:</source>
        <translation>P&amp;rueba:</translation>
    </message>
    <message>
        <source>A test by stopwatch or tape</source>
        <translation>Prueba con cronómetro o cinta métrica</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Aún sin paciente</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HelpMenu</name>
    <message>
        <source>&amp;About gaitdesk</source>
        <translation>&amp;Acerca de gaitdesk</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>About gaitdesk</source>
        <translation>Acerca de gaitdesk</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>Añadir un evento</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doble clic</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tecla</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Mark a span and select its events</source>
        <translation>Marcar un intervalo y seleccionar sus eventos</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Ratón</translation>
    </message>
    <message>
        <source>Move events, a walk's end, or the view</source>
        <translation>Mover eventos, el extremo de un tramo o la vista</translation>
    </message>
    <message>
        <source>Select an event; with Ctrl or Shift, several</source>
        <translation>Seleccionar un evento; con Ctrl o Mayús, varios</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Mayús+arrastrar</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Acercar o alejar en el puntero</translation>
    </message>
    <message>
        <source>gaitdesk %1

Finds heel strikes and toe-offs, and measures gait. It is not a certified medical device.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>gaitdesk %1

Detecta contactos del talón y despegues de los dedos, y mide la marcha. No es un producto sanitario certificado.

Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior.</translation>
    </message>
    <message>
        <source>gaitdesk manual</source>
        <translation>Manual de gaitdesk</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HistoryPage</name>
    <message>
        <source>(no name given)</source>
        <translation>(sin nombre)</translation>
    </message>
    <message>
        <source>Go back to after: %1</source>
        <translation>Volver al estado posterior a: %1</translation>
    </message>
    <message>
        <source>Go back to the &amp;automatic result</source>
        <translation>Volver al resultado a&amp;utomático</translation>
    </message>
    <message>
        <source>Go back to the &amp;chosen line</source>
        <translation>Volver a la línea ele&amp;gida</translation>
    </message>
    <message>
        <source>Go back to the automatic result</source>
        <translation>Volver al resultado automático</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportDialog</name>
    <message>
        <source>How to read %1</source>
        <translation>Cómo leer %1</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Leyendo el archivo…</translation>
    </message>
    <message>
        <source>The first seconds as they are read</source>
        <translation>Los primeros segundos, tal como se leen</translation>
    </message>
    <message>
        <source>Use these &amp;answers for other files with the same columns</source>
        <translation>Usar estas &amp;respuestas para otros archivos con las mismas columnas</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportForm</name>
    <message>
        <source>&amp;Forward:</source>
        <translation>Hacia de&amp;lante:</translation>
    </message>
    <message>
        <source>&amp;Sensor or trial:</source>
        <translation>&amp;Sensor o ensayo:</translation>
    </message>
    <message>
        <source>&amp;Time column:</source>
        <translation>Columna de &amp;tiempo:</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Unidad:</translation>
    </message>
    <message>
        <source>&amp;Value of 1 g:</source>
        <translation>&amp;Valor de 1 g:</translation>
    </message>
    <message>
        <source>&amp;Worn on:</source>
        <translation>C&amp;olocado en:</translation>
    </message>
    <message>
        <source>Acceleration &amp;x:</source>
        <translation>Aceleración &amp;x:</translation>
    </message>
    <message>
        <source>Acceleration &amp;y:</source>
        <translation>Aceleración &amp;y:</translation>
    </message>
    <message>
        <source>Acceleration &amp;z:</source>
        <translation>Aceleración &amp;z:</translation>
    </message>
    <message>
        <source>Axis that points u&amp;p:</source>
        <translation>Eje hacia arri&amp;ba:</translation>
    </message>
    <message>
        <source>Choose a column for each of x, y and z.</source>
        <translation>Elija una columna para cada eje (x, y, z).</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Counts or another unit</source>
        <translation>Cuentas u otra unidad</translation>
    </message>
    <message>
        <source>For a foot, you are asked for the other foot's file next.</source>
        <translation>Si es un pie, a continuación se pide el archivo del otro pie.</translation>
    </message>
    <message>
        <source>From the data</source>
        <translation>Según los datos</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>Give the sampling rate as a number from %1 to %2.</source>
        <translation>Indique la frecuencia de muestreo como un número entre %1 y %2.</translation>
    </message>
    <message>
        <source>Give the value that the sensor shows for 1 g, such as 256 or 1000.</source>
        <translation>Indique el valor que da el sensor para 1 g, como 256 o 1000.</translation>
    </message>
    <message>
        <source>Give up, right and forward each a different axis, or leave all three to the data.</source>
        <translation>Asigne ejes distintos a arriba, derecha y delante, o deje que los tres se deduzcan de los datos.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>column</comment>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation>&amp;Frecuencia de muestreo (Hz):</translation>
    </message>
    <message>
        <source>The left foot</source>
        <translation>El pie izquierdo</translation>
    </message>
    <message>
        <source>The lower back</source>
        <translation>La zona lumbar</translation>
    </message>
    <message>
        <source>The right foot</source>
        <translation>El pie derecho</translation>
    </message>
    <message>
        <source>To the person's r&amp;ight:</source>
        <translation>Hacia la &amp;derecha de la persona:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Importer</name>
    <message>
        <source>%1: %2 Open this file by itself to say how it is to be read.</source>
        <translation>%1: %2 Abra este archivo por separado para indicar cómo debe leerse.</translation>
    </message>
    <message>
        <source>Choose the LEFT heel's recording</source>
        <translation>Elija el registro del talón IZQUIERDO</translation>
    </message>
    <message>
        <source>Choose the RIGHT heel's recording</source>
        <translation>Elija el registro del talón DERECHO</translation>
    </message>
    <message>
        <source>Files that were not imported</source>
        <translation>Archivos que no se importaron</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Importar una carpeta</translation>
    </message>
    <message>
        <source>Imported, but left out of the results, since the visit is signed.</source>
        <translation>Importado, pero excluido de los resultados, porque la visita está firmada.</translation>
    </message>
    <message>
        <source>Imported. Every change is stored as you make it.</source>
        <translation>Importado. Cada cambio se guarda en cuanto lo hace.</translation>
    </message>
    <message>
        <source>Imported: %1. Already there: %2. Not imported: %3.</source>
        <translation>Importados: %1. Ya existentes: %2. No importados: %3.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importando…</translation>
    </message>
    <message>
        <source>Making the demo…</source>
        <translation>Creando la demostración…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Abrir un registro</translation>
    </message>
    <message>
        <source>Open recordings</source>
        <translation>Abrir registros</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation>Detenido. %1</translation>
    </message>
    <message>
        <source>The last file with these columns was from a foot.</source>
        <translation>El último archivo con estas columnas era de un pie.</translation>
    </message>
    <message>
        <source>This file was imported before. Here is that session, with its corrections.</source>
        <translation>Este archivo ya se había importado. Esta es aquella sesión, con sus correcciones.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::IntermediatesPage</name>
    <message>
        <source>%1, %2 to %3, by the method “%4”.</source>
        <translation>%1, de %2 a %3, con el método «%4».</translation>
    </message>
    <message>
        <source>There is no walk to show.</source>
        <translation>No hay ningún tramo que mostrar.</translation>
    </message>
    <message>
        <source>This method has no intermediate signals to show.</source>
        <translation>Este método no tiene señales intermedias que mostrar.</translation>
    </message>
    <message>
        <source>Wal&amp;k:</source>
        <translation>Tra&amp;mo:</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobIndicator</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobQueue</name>
    <message>
        <source>There is not enough memory. Close other programs and try again.</source>
        <translation>No hay memoria suficiente. Cierre otros programas e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>gaitdesk could not finish: %1</source>
        <translation>gaitdesk no pudo terminar: %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LabDialog</name>
    <message>
        <source>%1 could not be read as a picture. Choose a PNG or JPEG file.</source>
        <translation>No se pudo leer %1 como imagen. Elija un archivo PNG o JPEG.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>&amp;Importar una tabla…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>Crear a partir de &amp;sesiones…</translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation>&amp;Papel:</translation>
    </message>
    <message>
        <source>A table to import has the columns measure, low and high, and if you wish mean, sex, age_from, age_to and source.</source>
        <translation>La tabla que se importe debe tener las columnas measure, low y high y, si lo desea, mean, sex, age_from, age_to y source.</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Elegir un logotipo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>For</source>
        <comment>which group of people</comment>
        <translation>Para</translation>
    </message>
    <message>
        <source>Import reference values</source>
        <translation>Importar valores de referencia</translation>
    </message>
    <message>
        <source>Lab &amp;name:</source>
        <translation>&amp;Nombre del laboratorio:</translation>
    </message>
    <message>
        <source>Lab settings</source>
        <translation>Ajustes del laboratorio</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Logo:</source>
        <translation>Logotipo:</translation>
    </message>
    <message>
        <source>None</source>
        <comment>logo</comment>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Curvas normales…</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Imágenes (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Reference</source>
        <comment>normal values</comment>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Reference values</source>
        <translation>Valores de referencia</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>Quitar fuente</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Informes</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Show the published mean speed for the patient's age and sex</source>
        <translation>Mostrar la velocidad media publicada para la edad y el sexo del paciente</translation>
    </message>
    <message>
        <source>Source: %1. %2</source>
        <translation>Fuente: %1. %2</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.xlsx);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>The lab's own reference values</source>
        <translation>Valores de referencia propios del laboratorio</translation>
    </message>
    <message>
        <source>The lab's own values</source>
        <translation>Valores del laboratorio</translation>
    </message>
    <message>
        <source>The settings could not be read, so they are not replaced. Close this and try again.</source>
        <translation>No se pudieron leer los ajustes, así que no se sustituyen. Cierre esta ventana e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>todos</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LanguageMenu</name>
    <message>
        <source>All but English are machine-translated.</source>
        <translation>Todos, salvo el inglés, son traducciones automáticas.</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>El manual está en inglés.</translation>
    </message>
    <message>
        <source>The system's language</source>
        <translation>El idioma del sistema</translation>
    </message>
    <message>
        <source>The window and its reports change language the next time you start gaitdesk.</source>
        <translation>La ventana y sus informes cambiarán de idioma la próxima vez que inicie gaitdesk.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MainWindow</name>
    <message>
        <source>&amp;Close the session</source>
        <translation>&amp;Cerrar esta sesión</translation>
    </message>
    <message>
        <source>&amp;Cut into trials…</source>
        <translation>Di&amp;vidir en ensayos…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Lab settings…</source>
        <translation>Ajustes del &amp;laboratorio…</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Abrir un registro…</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>&amp;Paciente</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Revisión</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>E&amp;studio</translation>
    </message>
    <message>
        <source>&amp;Test–retest study…</source>
        <translation>Estudio &amp;test-retest…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Validation study…</source>
        <translation>Estudio de &amp;validación…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation>&amp;Tramo</translation>
    </message>
    <message>
        <source>Back &amp;up or restore…</source>
        <translation>Copia de se&amp;guridad o restauración…</translation>
    </message>
    <message>
        <source>Choose the &amp;operator…</source>
        <translation>Elegir el &amp;operador…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Enter a test by stopwatch or tape…</source>
        <translation>Introducir una prueba con cronómetro o cinta métrica…</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Go to the &amp;editor</source>
        <translation>Ir al &amp;editor</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>Importar una car&amp;peta…</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Marcar como revisada</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Next &amp;page</source>
        <translation>&amp;Página siguiente</translation>
    </message>
    <message>
        <source>Next &amp;side panel</source>
        <translation>Panel lateral &amp;siguiente</translation>
    </message>
    <message>
        <source>Next doubt</source>
        <translation>Siguiente duda</translation>
    </message>
    <message>
        <source>Next doubt (%1)</source>
        <translation>Siguiente duda (%1)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open &amp;with options (sensor, rate, units, axes)…</source>
        <translation>Abrir con &amp;opciones (sensor, frecuencia, unidades, ejes)…</translation>
    </message>
    <message>
        <source>Open the synthetic &amp;demo</source>
        <translation>Abrir la &amp;demostración sintética</translation>
    </message>
    <message>
        <source>Open two &amp;heel sensors…</source>
        <translation>Abrir dos sensores de &amp;talón…</translation>
    </message>
    <message>
        <source>Operator:</source>
        <translation>Operador:</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Show or hide the &amp;list</source>
        <translation>&amp;Mostrar u ocultar la lista</translation>
    </message>
    <message>
        <source>Strides</source>
        <translation>Zancadas</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Ensayos</translation>
    </message>
    <message>
        <source>Use another data&amp;base…</source>
        <translation>Usar otra &amp;base de datos…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>Your comment has not been stored. Quit and lose it?</source>
        <translation>Su comentario no se ha guardado. ¿Salir y perderlo?</translation>
    </message>
    <message>
        <source>gaitdesk is still at work. Stop it and quit?</source>
        <translation>gaitdesk sigue trabajando. ¿Detenerlo y salir?</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MarkerDialog</name>
    <message>
        <source>%1  (%2 m high, seen %3 %)</source>
        <translation>%1  (a %2 m de altura, visible el %3 %)</translation>
    </message>
    <message>
        <source>&amp;Left heel:</source>
        <translation>Talón &amp;izquierdo:</translation>
    </message>
    <message>
        <source>&amp;Pelvis:</source>
        <translation>&amp;Pelvis:</translation>
    </message>
    <message>
        <source>&amp;Right heel:</source>
        <translation>Talón &amp;derecho:</translation>
    </message>
    <message>
        <source>&amp;Second pelvis marker:</source>
        <translation>&amp;Segundo marcador de pelvis:</translation>
    </message>
    <message>
        <source>Choose markers</source>
        <translation>Elegir marcadores</translation>
    </message>
    <message>
        <source>For the pelvis choose the sacrum, or a left and a right marker, whose middle is used.</source>
        <translation>Para la pelvis, elija el sacro, o un marcador izquierdo y otro derecho, de los que se usa el punto medio.</translation>
    </message>
    <message>
        <source>Heel strikes need a marker on each heel.</source>
        <translation>Los contactos del talón requieren un marcador en cada talón.</translation>
    </message>
    <message>
        <source>L&amp;eft toe:</source>
        <translation>Punta i&amp;zquierda:</translation>
    </message>
    <message>
        <source>None</source>
        <comment>marker</comment>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>One marker is chosen twice. Each can have only one role.</source>
        <translation>Un marcador se ha elegido dos veces. Cada uno solo puede tener una función.</translation>
    </message>
    <message>
        <source>R&amp;ight toe:</source>
        <translation>Punta de&amp;recha:</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Toe-offs need a marker on each toe.</source>
        <translation>Los despegues de los dedos requieren un marcador en la punta de cada pie.</translation>
    </message>
    <message>
        <source>Use these markers</source>
        <translation>Usar estos marcadores</translation>
    </message>
    <message>
        <source>Without a pelvis, events are found from the feet alone.</source>
        <translation>Sin pelvis, los eventos se detectan solo con los pies.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MethodPanel</name>
    <message>
        <source>As published</source>
        <translation>Según lo publicado</translation>
    </message>
    <message>
        <source>Detect again</source>
        <translation>Volver a detectar</translation>
    </message>
    <message>
        <source>Draws this method's events over the present ones, which do not change.</source>
        <translation>Dibuja los eventos de este método sobre los actuales, que no cambian.</translation>
    </message>
    <message>
        <source>Finds the events again with these settings.</source>
        <translation>Vuelve a detectar los eventos con estos ajustes.</translation>
    </message>
    <message>
        <source>Follows the paper's rules as printed, also where a change is known to do better. Use it to repeat the study.</source>
        <translation>Sigue las reglas del artículo tal como se publicaron, incluso donde se sabe que un cambio funciona mejor. Úselo para replicar el estudio.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>No method can find events in this recording.</source>
        <translation>Ningún método puede detectar eventos en este registro.</translation>
    </message>
    <message numerus="yes">
        <source>Only in the %n given walks</source>
        <translation><numerusform>Solo en %n tramo indicado</numerusform><numerusform>Solo en los %n tramos indicados</numerusform></translation>
    </message>
    <message>
        <source>Open a recording to choose how its events are found.</source>
        <translation>Abra un registro para elegir cómo se detectan sus eventos.</translation>
    </message>
    <message>
        <source>Overlay</source>
        <comment>verb</comment>
        <translation>Superponer</translation>
    </message>
    <message>
        <source>Overlay: %1.</source>
        <translation>Superposición: %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>The present events are from: %1.</source>
        <translation>Los eventos actuales proceden de: %1.</translation>
    </message>
    <message>
        <source>The present events were given, not detected.</source>
        <translation>Los eventos actuales se proporcionaron, no se detectaron.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MountingBox</name>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>A los %1 s se colocó de otra manera.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Hacia delante</translation>
    </message>
    <message>
        <source>How the sensor sat</source>
        <translation>Colocación del sensor</translation>
    </message>
    <message>
        <source>It faced about %1° to the left, which was corrected.</source>
        <translation>Estaba girado unos %1° a la izquierda, lo que se corrigió.</translation>
    </message>
    <message>
        <source>It faced about %1° to the right, which was corrected.</source>
        <translation>Estaba girado unos %1° a la derecha, lo que se corrigió.</translation>
    </message>
    <message>
        <source>State the axes myself</source>
        <translation>Indicar los ejes a mano</translation>
    </message>
    <message>
        <source>The sensor's %1 pointed up, %2 to the person's right and %3 forward.</source>
        <translation>El eje %1 del sensor apuntaba hacia arriba; %2, hacia la derecha de la persona, y %3, hacia delante.</translation>
    </message>
    <message>
        <source>This follows the names of the file's columns.</source>
        <translation>Se basa en los nombres de las columnas del archivo.</translation>
    </message>
    <message>
        <source>This was found from the recording.</source>
        <translation>Se dedujo del registro.</translation>
    </message>
    <message>
        <source>This was stated by hand.</source>
        <translation>Se indicó a mano.</translation>
    </message>
    <message>
        <source>To the person's right</source>
        <translation>A la derecha de la persona</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hacia arriba</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NamesDialog</name>
    <message>
        <source>%1: choose its side, and for EMG name the muscle.</source>
        <translation>%1: elija el lado y, para EMG, indique el músculo.</translation>
    </message>
    <message>
        <source>&amp;Remember my changes for every file that the lab imports</source>
        <translation>&amp;Recordar mis cambios para todos los archivos que importe el laboratorio</translation>
    </message>
    <message>
        <source>Analog channels</source>
        <translation>Canales analógicos</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Músculo</translation>
    </message>
    <message>
        <source>Names in the file</source>
        <translation>Nombres del archivo</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Se desconoce</translation>
    </message>
    <message>
        <source>Say what the labels mean that gaitdesk does not know. A model's output must have the axes and signs of Plug-in Gait. Do not remember a channel whose muscle changes from patient to patient.</source>
        <translation>Indique qué significan las etiquetas que gaitdesk no conoce. Las salidas del modelo deben tener los ejes y signos de Plug-in Gait. No haga recordar un canal cuyo músculo cambie de un paciente a otro.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>Side as stored</source>
        <translation>Lado guardado</translation>
    </message>
    <message>
        <source>The model's outputs</source>
        <translation>Salidas del modelo</translation>
    </message>
    <message>
        <source>Use these names</source>
        <translation>Usar estos nombres</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NormalCurvesDialog</name>
    <message>
        <source>%1: the first age is above the second.</source>
        <translation>%1: la primera edad es mayor que la segunda.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>&amp;Importar una tabla…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>Crear a partir de &amp;sesiones…</translation>
    </message>
    <message>
        <source>A patient is set against the first ticked group that fits their age. A table has the columns curve, percent, mean, sd and group.</source>
        <translation>Cada paciente se compara con el primer grupo marcado que corresponda a su edad. Una tabla tiene las columnas curve, percent, mean, sd y group.</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have curves. Tick more.</source>
        <translation>Menos de cinco de las personas marcadas tienen curvas. Marque más.</translation>
    </message>
    <message>
        <source>From age</source>
        <translation>Edad mínima</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Curvas normales</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.xlsx);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>To age</source>
        <translation>Edad máxima</translation>
    </message>
    <message>
        <source>any</source>
        <comment>age</comment>
        <translation>cualquiera</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OperatorBox</name>
    <message>
        <source>Another name…</source>
        <translation>Otro nombre…</translation>
    </message>
    <message>
        <source>Choose your name</source>
        <translation>Elija su nombre</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Who are you?</source>
        <translation>¿Quién es usted?</translation>
    </message>
    <message>
        <source>Your name is stored with your corrections and reviews:</source>
        <translation>Su nombre se guarda con sus correcciones y revisiones:</translation>
    </message>
    <message>
        <source>Your name, which is stored with your corrections.</source>
        <translation>Su nombre, que se guarda con sus correcciones.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverVisitsView</name>
    <message>
        <source>%1 by side</source>
        <translation>%1 por lado</translation>
    </message>
    <message>
        <source>%1 by side (%2)</source>
        <translation>%1 por lado (%2)</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>IC 95 %</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Valoración</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Medida:</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Reference mean</source>
        <translation>Media de referencia</translation>
    </message>
    <message>
        <source>Reference range</source>
        <translation>Rango de referencia</translation>
    </message>
    <message>
        <source>Since the visit before</source>
        <translation>Desde la visita anterior</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>The bars are 95 % intervals.</source>
        <translation>Las barras son intervalos del 95 %.</translation>
    </message>
    <message>
        <source>The measure at each visit</source>
        <translation>La medida en cada visita</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverviewBar</name>
    <message>
        <source>Overview of the recording</source>
        <translation>Vista general del registro</translation>
    </message>
    <message>
        <source>The whole recording, with its walks and doubtful steps. Click or drag to go there.</source>
        <translation>El registro completo, con sus tramos y pasos dudosos. Haga clic o arrastre para ir a un punto.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ParameterForm</name>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Restablecer valores</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PassEditor</name>
    <message>
        <source>%1 s (%2 % likely)</source>
        <translation>%1 s (probabilidad: %2 %)</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Ambiguas</translation>
    </message>
    <message>
        <source>Choose a place…</source>
        <translation>Elegir una posición…</translation>
    </message>
    <message>
        <source>Double-click a pass to see it in the editor, where it can be dragged.</source>
        <translation>Haga doble clic en una pasada para verla en el editor, donde puede arrastrarla.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Drift:</source>
        <translation>Deriva:</translation>
    </message>
    <message>
        <source>Fits at:</source>
        <translation>Encaja en:</translation>
    </message>
    <message>
        <source>Forget what was set by hand, and place every pass from the evidence.</source>
        <translation>Descartar lo fijado a mano y situar cada pasada a partir de los datos.</translation>
    </message>
    <message>
        <source>How much faster the sensor's clock runs, in parts per million.</source>
        <translation>Cuánto más rápido va el reloj del sensor, en partes por millón.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desfase</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Desfase (s)</translation>
    </message>
    <message>
        <source>Offset:</source>
        <translation>Desfase:</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Pasada</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>Place again</source>
        <translation>Volver a situar</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Situada por</translation>
    </message>
    <message>
        <source>Same clock</source>
        <translation>Mismo reloj</translation>
    </message>
    <message>
        <source>Sensor time minus reference time. Type it only if you know it: the detector's delay is then measured against it.</source>
        <translation>Tiempo del sensor menos tiempo de la referencia. Escríbalo solo si lo conoce: el retardo del detector se medirá respecto a él.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Show the pass in the editor, where it can be dragged.</source>
        <translation>Mostrar la pasada en el editor, donde puede arrastrarse.</translation>
    </message>
    <message>
        <source>The two systems share a clock: every offset is 0.</source>
        <translation>Los dos sistemas comparten reloj: todos los desfases son 0.</translation>
    </message>
    <message>
        <source>ppm</source>
        <translation>ppm</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDialog</name>
    <message>
        <source>&amp;Affected side:</source>
        <translation>&amp;Lado afectado:</translation>
    </message>
    <message>
        <source>&amp;Birth date:</source>
        <translation>&amp;Fecha de nacimiento:</translation>
    </message>
    <message>
        <source>&amp;Diagnosis:</source>
        <translation>&amp;Diagnóstico:</translation>
    </message>
    <message>
        <source>&amp;ID:</source>
        <translation>&amp;ID:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>Change the ID</source>
        <translation>Cambiar el ID</translation>
    </message>
    <message>
        <source>Change this patient's ID from “%1” to “%2”?</source>
        <translation>¿Cambiar el ID de este paciente de «%1» a «%2»?</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Editar paciente</translation>
    </message>
    <message>
        <source>Give the patient an ID.</source>
        <translation>Asigne un ID al paciente.</translation>
    </message>
    <message>
        <source>Look for &amp;freezing of gait</source>
        <translation>Buscar &amp;congelación de la marcha</translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation>N&amp;otas:</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Nuevo paciente</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Se&amp;x:</source>
        <translation>Se&amp;xo:</translation>
    </message>
    <message>
        <source>The birth date should be a past date with a four-digit year, %1.</source>
        <translation>La fecha de nacimiento debe ser una fecha pasada, con el año en cuatro cifras; %1.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>por ejemplo, %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDocument</name>
    <message>
        <source>This patient has no visit yet. Drop their recordings here, or choose Open.</source>
        <translation>Este paciente aún no tiene visitas. Suelte aquí sus registros o elija Abrir.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calculando los resultados…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PictureView</name>
    <message>
        <source>The wheel zooms, and dragging moves the picture.</source>
        <translation>La rueda amplía, y arrastrar mueve la imagen.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecentMenu</name>
    <message>
        <source>Nothing yet</source>
        <translation>Aún no hay nada</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordModel</name>
    <message>
        <source>No patient yet</source>
        <translation>Aún sin paciente</translation>
    </message>
    <message>
        <source>Not reviewed yet</source>
        <translation>Aún sin revisar</translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation>Revisada por %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordsPanel</name>
    <message>
        <source>&amp;Add recordings to this patient…</source>
        <translation>&amp;Añadir registros a este paciente…</translation>
    </message>
    <message>
        <source>&amp;Bring back or purge deleted records…</source>
        <translation>&amp;Recuperar o purgar elementos eliminados…</translation>
    </message>
    <message>
        <source>&amp;Delete patient…</source>
        <translation>E&amp;liminar paciente…</translation>
    </message>
    <message>
        <source>&amp;Delete session…</source>
        <translation>E&amp;liminar sesión…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>E&amp;liminar…</translation>
    </message>
    <message>
        <source>&amp;Edit patient…</source>
        <translation>&amp;Editar paciente…</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>&amp;New patient…</source>
        <translation>&amp;Nuevo paciente…</translation>
    </message>
    <message>
        <source>&amp;Refresh the list</source>
        <translation>Act&amp;ualizar la lista</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete the patient “%1” with all their sessions? They can be brought back from the Patient menu.</source>
        <translation>¿Eliminar al paciente «%1» con todas sus sesiones? Se pueden recuperar desde el menú Paciente.</translation>
    </message>
    <message>
        <source>Delete the session “%1”? It can be brought back from the Patient menu.</source>
        <translation>¿Eliminar la sesión «%1»? Se puede recuperar desde el menú Paciente.</translation>
    </message>
    <message>
        <source>E&amp;xport this patient for another lab…</source>
        <translation>E&amp;xportar este paciente para otro laboratorio…</translation>
    </message>
    <message>
        <source>Merge a patient file from another &amp;lab…</source>
        <translation>&amp;Fusionar un archivo de paciente de otro laboratorio…</translation>
    </message>
    <message>
        <source>Next session to re&amp;view</source>
        <translation>&amp;Siguiente sesión por revisar</translation>
    </message>
    <message>
        <source>No other session is waiting for review.</source>
        <translation>No hay más sesiones por revisar.</translation>
    </message>
    <message>
        <source>Patients and sessions</source>
        <translation>Pacientes y sesiones</translation>
    </message>
    <message>
        <source>Search patients and sessions</source>
        <translation>Buscar pacientes y sesiones</translation>
    </message>
    <message>
        <source>Show only the sessions that have not been marked as reviewed.</source>
        <translation>Mostrar solo las sesiones que no se han marcado como revisadas.</translation>
    </message>
    <message>
        <source>To review (%1)</source>
        <translation>Por revisar (%1)</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportDialog</name>
    <message>
        <source>%1 (version %2)</source>
        <translation>%1 (versión %2)</translation>
    </message>
    <message>
        <source>%1, version %2</source>
        <translation>%1, versión %2</translation>
    </message>
    <message>
        <source>&amp;Adopt for verdicts on change…</source>
        <translation>&amp;Adoptar para valorar los cambios…</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Adoptar</translation>
    </message>
    <message>
        <source>Adopt the figures of:</source>
        <translation>Adoptar las cifras de:</translation>
    </message>
    <message>
        <source>Adopted.</source>
        <translation>Adoptado.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Export &amp;PDF…</source>
        <translation>Exportar &amp;PDF…</translation>
    </message>
    <message>
        <source>Export C&amp;SV…</source>
        <translation>Exportar C&amp;SV…</translation>
    </message>
    <message>
        <source>Export CSV into</source>
        <translation>Exportar CSV a</translation>
    </message>
    <message>
        <source>Export PDF</source>
        <translation>Exportar PDF</translation>
    </message>
    <message>
        <source>Make a &amp;new version</source>
        <translation>Crear una &amp;nueva versión</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Stored by</source>
        <translation>Guardado por</translation>
    </message>
    <message>
        <source>The new version is stored. The earlier one is kept.</source>
        <translation>Se ha guardado la nueva versión. La anterior se conserva.</translation>
    </message>
    <message>
        <source>Verdicts on change will go by the MDCs of “%1”, for all patients, methods and conditions. Signed reports stay as they are. To undo this, remove the source under File → Lab settings.</source>
        <translation>Los cambios se valorarán con los MDC de «%1», para todos los pacientes, métodos y condiciones. Los informes firmados no cambian. Para deshacerlo, quite la fuente en Archivo → Ajustes del laboratorio.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Guardado en %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportList</name>
    <message>
        <source>%1, version %2</source>
        <translation>%1, versión %2</translation>
    </message>
    <message>
        <source>%1, version %2, out of date</source>
        <translation>%1, versión %2, desactualizada</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Delete version %1 of “%2”?</source>
        <translation>¿Eliminar la versión %1 de «%2»?</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Stored reports</source>
        <translation>Informes guardados</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportView</name>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ResultsPanel</name>
    <message>
        <source>Asymmetry</source>
        <translation>Asimetría</translation>
    </message>
    <message>
        <source>Asymmetry, by pass</source>
        <translation>Asimetría, por pasada</translation>
    </message>
    <message>
        <source>Choose a row to see what it means, and why it is marked ⚠ or has no value.</source>
        <translation>Elija una fila para ver qué significa y por qué lleva ⚠ o no tiene valor.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierdo</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Resultados principales</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecho</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Variability, all steps</source>
        <translation>Variabilidad, todos los pasos</translation>
    </message>
    <message>
        <source>Variability, pooled</source>
        <translation>Variabilidad, combinada</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReviewPanel</name>
    <message>
        <source>%1, near %2</source>
        <comment>a correction, and its time</comment>
        <translation>%1, cerca de %2</translation>
    </message>
    <message>
        <source>&amp;Accept this step and go on</source>
        <translation>&amp;Aceptar este paso y continuar</translation>
    </message>
    <message>
        <source>&amp;Next doubtful step</source>
        <translation>&amp;Siguiente paso dudoso</translation>
    </message>
    <message>
        <source>&amp;Previous doubtful step</source>
        <translation>Paso dudoso an&amp;terior</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>Aceptar (A)</translation>
    </message>
    <message>
        <source>Apply the &amp;fix and go on</source>
        <translation>Aplicar la &amp;corrección y continuar</translation>
    </message>
    <message>
        <source>Correct it by hand, or accept it.</source>
        <translation>Corríjalo a mano o acéptelo.</translation>
    </message>
    <message>
        <source>Doubtful steps</source>
        <translation>Pasos dudosos</translation>
    </message>
    <message>
        <source>Doubtful steps: %1. Press N to go to the next.</source>
        <translation>Pasos dudosos: %1. Pulse N para ir al siguiente.</translation>
    </message>
    <message>
        <source>Fix (F)</source>
        <translation>Corregir (F)</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Corrección: %1</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Marcar como revisada</translation>
    </message>
    <message>
        <source>Mark the session as &amp;reviewed</source>
        <translation>Marcar la sesión como &amp;revisada</translation>
    </message>
    <message>
        <source>Marked as reviewed. Doubtful steps left open: %1.</source>
        <translation>Marcada como revisada. Pasos dudosos sin resolver: %1.</translation>
    </message>
    <message>
        <source>Next (N)</source>
        <translation>Siguiente (N)</translation>
    </message>
    <message>
        <source>No doubtful steps are left.</source>
        <translation>No quedan pasos dudosos.</translation>
    </message>
    <message>
        <source>No doubtful steps.</source>
        <translation>No hay pasos dudosos.</translation>
    </message>
    <message>
        <source>No doubtful steps. When you have looked the walk over, mark the session as reviewed (Ctrl+R).</source>
        <translation>No hay pasos dudosos. Cuando haya repasado el tramo, marque la sesión como revisada (Ctrl+R).</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Revisada</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>There are no steps to review.</source>
        <translation>No hay pasos que revisar.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
</context>
<context>
    <name>gaitdesk::SideBySideView</name>
    <message>
        <source>All measures</source>
        <translation>Todas las medidas</translation>
    </message>
    <message>
        <source>Among many measures, about one in twenty lies beyond normal variation by chance.</source>
        <translation>Entre muchas medidas, cerca de una de cada veinte supera la variación normal por azar.</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Choose two different visits or conditions of this patient.</source>
        <translation>Elija dos visitas o condiciones distintas de este paciente.</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Valoración</translation>
    </message>
    <message>
        <source>From:</source>
        <translation>De:</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>The change is read backward in time, from the later visit to the earlier.</source>
        <translation>El cambio se lee hacia atrás, de la visita posterior a la anterior.</translation>
    </message>
    <message>
        <source>The two differ in their conditions, so a difference need not be a change in the patient.</source>
        <translation>Las condiciones difieren, así que una diferencia no tiene por qué ser un cambio del paciente.</translation>
    </message>
    <message>
        <source>To:</source>
        <translation>A:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StandardSpeedView</name>
    <message>
        <source>95 % interval</source>
        <translation>IC 95 %</translation>
    </message>
    <message>
        <source>At %1 m/s</source>
        <translation>A %1 m/s</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Measure to plot:</source>
        <translation>Medida del gráfico:</translation>
    </message>
    <message>
        <source>Most measures change with speed. Tick three or more walks of one visit, from slow to fast, to read each measure at one speed (Moe-Nilssen and Helbostad 2004).</source>
        <translation>La mayoría de las medidas cambian con la velocidad. Marque tres o más tramos de una visita, de lento a rápido, para leer cada medida a una misma velocidad (Moe-Nilssen y Helbostad 2004).</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Standard speed:</source>
        <translation>Velocidad estándar:</translation>
    </message>
    <message>
        <source>The value of at least one walk is flagged.</source>
        <translation>El valor de al menos un tramo lleva una advertencia.</translation>
    </message>
    <message>
        <source>Values at the standard speed</source>
        <translation>Valores a la velocidad estándar</translation>
    </message>
    <message>
        <source>Walks to use</source>
        <translation>Tramos que se usan</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StridesPanel</name>
    <message>
        <source>% of stride</source>
        <translation>% de la zancada</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (adelante)</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Eje</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its heel strike.</source>
        <translation>Haga clic en una curva que se aparte de las demás para ir a su contacto del talón.</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (derecha)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (arriba)</translation>
    </message>
    <message>
        <source>left, median</source>
        <translation>izq., mediana</translation>
    </message>
    <message>
        <source>right, median</source>
        <translation>der., mediana</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>seleccionada</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyDialog</name>
    <message>
        <source>&amp;Make and store the report</source>
        <translation>Crear y guardar el &amp;informe</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Título:</translation>
    </message>
    <message>
        <source>Compare single trials, not visits</source>
        <translation>Comparar ensayos sueltos, no visitas</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Omitir pasadas ambiguas</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Nuevo estudio</translation>
    </message>
    <message>
        <source>No session has a reference yet. Open one, and attach its reference under Compare.</source>
        <translation>Ninguna sesión tiene aún una referencia. Abra una y adjunte su referencia en la pestaña Comparar.</translation>
    </message>
    <message>
        <source>Sessions ticked: %1 of %2.</source>
        <translation>Sesiones marcadas: %1 de %2.</translation>
    </message>
    <message>
        <source>Set &amp;group…</source>
        <translation>Asignar &amp;grupo…</translation>
    </message>
    <message>
        <source>Set c&amp;ondition…</source>
        <translation>Asignar c&amp;ondición…</translation>
    </message>
    <message>
        <source>Start from this study</source>
        <translation>Partir de este estudio</translation>
    </message>
    <message>
        <source>Stored studies</source>
        <translation>Estudios guardados</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Estudio test-retest</translation>
    </message>
    <message>
        <source>The condition of the selected rows:</source>
        <translation>Condición de las filas seleccionadas:</translation>
    </message>
    <message>
        <source>The group of the selected rows:</source>
        <translation>Grupo de las filas seleccionadas:</translation>
    </message>
    <message>
        <source>These are the sessions that have a reference. Groups are different people; conditions are different walks, such as usual and fast. Both may be empty.</source>
        <translation>Estas son las sesiones que tienen una referencia. Los grupos son personas distintas; las condiciones son formas distintas de caminar, como a ritmo habitual y rápido. Ambos pueden quedar vacíos.</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Marcar todas</translation>
    </message>
    <message>
        <source>Tick its sessions and fill in its groups, to change them or add more.</source>
        <translation>Marca sus sesiones y rellena sus grupos, para cambiarlos o añadir más.</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Desmarcar todas</translation>
    </message>
    <message>
        <source>Tick selected</source>
        <translation>Marcar seleccionadas</translation>
    </message>
    <message>
        <source>Tick the trials of people who were tested again while nothing about them had changed. Each group, test and condition gets its own table.</source>
        <translation>Marque los ensayos de personas que repitieron la prueba sin que nada hubiera cambiado en ellas. Cada grupo, prueba y condición tiene su propia tabla.</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Estudio de validación</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyTable</name>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>No patient</source>
        <translation>Sin paciente</translation>
    </message>
    <message>
        <source>None</source>
        <comment>reference</comment>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Segunda referencia</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TestPage</name>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>No se pudieron calcular los resultados.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calculando los resultados…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Text</name>
    <message>
        <source>% of a step</source>
        <translation>% de un paso</translation>
    </message>
    <message>
        <source>% of peak speed</source>
        <translation>% de la vel. máxima</translation>
    </message>
    <message>
        <source>% of template</source>
        <translation>% del patrón</translation>
    </message>
    <message>
        <source>% of the gait cycle</source>
        <translation>% del ciclo de marcha</translation>
    </message>
    <message>
        <source>% of usual</source>
        <translation>% del habitual</translation>
    </message>
    <message>
        <source>%1  %2 m</source>
        <translation>%1  %2 m</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <comment>a value and its two limits; with decimal commas, part them by a semicolon</comment>
        <translation>%1 (%2; %3)</translation>
    </message>
    <message>
        <source>%1 (90th percentile)</source>
        <translation>%1 (percentil 90)</translation>
    </message>
    <message>
        <source>%1 (affected)</source>
        <translation>%1 (afectado)</translation>
    </message>
    <message>
        <source>%1 (age %2)</source>
        <translation>%1 (%2 años)</translation>
    </message>
    <message>
        <source>%1 (not valid)</source>
        <translation>%1 (no válido)</translation>
    </message>
    <message>
        <source>%1 (variation)</source>
        <translation>%1 (variación)</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
    </message>
    <message>
        <source>%1 against speed</source>
        <translation>%1 frente a la velocidad</translation>
    </message>
    <message>
        <source>%1 asymmetry</source>
        <translation>%1, asimetría</translation>
    </message>
    <message>
        <source>%1 asymmetry (by pass)</source>
        <translation>%1, asimetría (por pasada)</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 no puede ser %2.</translation>
    </message>
    <message>
        <source>%1 does not cover the whole cycle.</source>
        <translation>%1 no cubre todo el ciclo.</translation>
    </message>
    <message>
        <source>%1 files hold no clear date, so %2 is only the day on which they were saved. Check it, and set it under Trials.</source>
        <translation>%1 archivos no contienen una fecha clara; el %2 es solo el día en que se guardaron. Compruébela y fíjela en Ensayos.</translation>
    </message>
    <message>
        <source>%1 from the timed distance</source>
        <translation>%1 según la distancia cronometrada</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 is given twice at %2 per cent.</source>
        <translation>%1 aparece dos veces en el %2 por ciento.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>Se omite %1. %2</translation>
    </message>
    <message>
        <source>%1 is not a count of steps.</source>
        <translation>%1 no es un recuento de pasos.</translation>
    </message>
    <message>
        <source>%1 is not a person's height.</source>
        <translation>%1 no es la estatura de una persona.</translation>
    </message>
    <message>
        <source>%1 is not drawn, as its model has other signs.</source>
        <translation>%1 no se dibuja, porque su modelo tiene otros signos.</translation>
    </message>
    <message>
        <source>%1 is not the number of a pass.</source>
        <translation>%1 no es un número de pasada.</translation>
    </message>
    <message>
        <source>%1 is too large for a time or a length.</source>
        <translation>%1 es demasiado grande para ser un tiempo o una longitud.</translation>
    </message>
    <message>
        <source>%1 is too large to compute with.</source>
        <translation>%1 es demasiado grande para los cálculos.</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 kg</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 m/s</source>
        <translation>%1 m/s</translation>
    </message>
    <message>
        <source>%1 m/s lies outside the speeds walked, %2 to %3 m/s.</source>
        <translation>%1 m/s queda fuera de las velocidades a las que se caminó, de %2 a %3 m/s.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 of %2 trials</source>
        <translation>%1 de %2 ensayos</translation>
    </message>
    <message>
        <source>%1 of trial %2</source>
        <translation>%1 del ensayo %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 el %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>%1 variability</source>
        <translation>%1, variabilidad</translation>
    </message>
    <message>
        <source>%1 variability (all steps)</source>
        <translation>%1, variabilidad (todos los pasos)</translation>
    </message>
    <message>
        <source>%1 variability (sides pooled)</source>
        <translation>%1, variabilidad (lados combinados)</translation>
    </message>
    <message>
        <source>%1 was not used. %2</source>
        <translation>No se usó %1. %2</translation>
    </message>
    <message>
        <source>%1 was not used: its times or places do not fit this file's.</source>
        <translation>No se usó %1: sus tiempos o posiciones no encajan con los de este archivo.</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>%1, Bland-Altman</source>
        <translation>%1, Bland-Altman</translation>
    </message>
    <message>
        <source>%1, all bouts</source>
        <translation>%1, todos los episodios</translation>
    </message>
    <message>
        <source>%1, bouts of 10 to 30 s</source>
        <translation>%1, episodios de 10 a 30 s</translation>
    </message>
    <message>
        <source>%1, bouts over %2 s</source>
        <translation>%1, episodios de más de %2 s</translation>
    </message>
    <message>
        <source>%1, by the sensor</source>
        <translation>%1, según el sensor</translation>
    </message>
    <message>
        <source>%1, byte %2</source>
        <translation>%1, byte %2</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1, con corrección</translation>
    </message>
    <message>
        <source>%1, eq. %2</source>
        <comment>an equation of a paper</comment>
        <translation>%1, ec. %2</translation>
    </message>
    <message>
        <source>%1, eq. %2 and %3</source>
        <translation>%1, ec. %2 y %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, de %2 a %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <comment>a phase and its times</comment>
        <translation>%1, de %2 a %3</translation>
    </message>
    <message>
        <source>%1, left</source>
        <translation>%1, izq.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
    <message>
        <source>%1, meaningful</source>
        <translation>%1, relevante</translation>
    </message>
    <message>
        <source>%1, part %2 of %3</source>
        <translation>%1, parte %2 de %3</translation>
    </message>
    <message>
        <source>%1, plain pendulum</source>
        <translation>%1, péndulo sin corregir</translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation>%1, der.</translation>
    </message>
    <message>
        <source>%1, section %2</source>
        <comment>a section of a paper</comment>
        <translation>%1, sección %2</translation>
    </message>
    <message>
        <source>%1, share of stride</source>
        <translation>%1, proporción de la zancada</translation>
    </message>
    <message>
        <source>%1, table %2</source>
        <comment>a table of a paper</comment>
        <translation>%1, tabla %2</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, as measured on clean plate contacts (strikes: %4, toe-offs: %5)</source>
        <translation>%1, con los contactos del talón desplazados %2 ms y los despegues, %3 ms, según lo medido en apoyos limpios sobre plataforma (contactos: %4, despegues: %5)</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, the usual amounts, as there is no clean plate contact</source>
        <translation>%1, con los contactos del talón desplazados %2 ms y los despegues, %3 ms, los valores habituales, al no haber ningún apoyo limpio sobre plataforma</translation>
    </message>
    <message>
        <source>%1. %2: %3.</source>
        <translation>%1. %2: %3.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 %3 % (%4).</source>
        <translation>%1: %2 %3 % (%4).</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: changed from “%2” to “%3”</source>
        <translation>%1: cambiado de «%2» a «%3»</translation>
    </message>
    <message>
        <source>%1: forward acceleration</source>
        <translation>%1: aceleración hacia delante</translation>
    </message>
    <message>
        <source>%1: give %2 to %3 cm, or leave it empty.</source>
        <translation>%1: indique entre %2 y %3 cm, o deje el campo vacío.</translation>
    </message>
    <message>
        <source>%1: match with the template</source>
        <translation>%1: coincidencia con el patrón</translation>
    </message>
    <message>
        <source>%1: some people have more tests than others, so only the first %2 of each are used.</source>
        <translation>%1: unas personas tienen más pruebas que otras, así que solo se usan las %2 primeras de cada una.</translation>
    </message>
    <message>
        <source>%1: the people were not all measured with the same equipment, methods and settings.</source>
        <translation>%1: no todas las personas se midieron con los mismos equipos, métodos y ajustes.</translation>
    </message>
    <message>
        <source>%1: the template</source>
        <translation>%1: el patrón</translation>
    </message>
    <message>
        <source>%1: these people have no second test, and are left out: %2.</source>
        <translation>%1: estas personas no tienen una segunda prueba y se omiten: %2.</translation>
    </message>
    <message>
        <source>%1; read together with %2</source>
        <translation>%1; leído junto con %2</translation>
    </message>
    <message numerus="yes">
        <source>%n steps on video</source>
        <translation><numerusform>%n paso en vídeo</numerusform><numerusform>%n pasos en vídeo</numerusform></translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>Colores &amp;oscuros</translation>
    </message>
    <message>
        <source>&amp;Height (cm):</source>
        <translation>&amp;Estatura (cm):</translation>
    </message>
    <message>
        <source>&amp;Leg length (cm):</source>
        <translation>Longitud de la &amp;pierna (cm):</translation>
    </message>
    <message>
        <source>&amp;Mass (kg):</source>
        <translation>&amp;Peso (kg):</translation>
    </message>
    <message>
        <source>+1.96 SD</source>
        <translation>+1,96 DE</translation>
    </message>
    <message>
        <source>10 m walk</source>
        <translation>Marcha de 10 m</translation>
    </message>
    <message>
        <source>30 s chair stand</source>
        <translation>Levantarse de la silla en 30 s</translation>
    </message>
    <message>
        <source>7:00 to 22:00</source>
        <translation>De 7:00 a 22:00</translation>
    </message>
    <message>
        <source>95 % ellipse</source>
        <translation>Elipse del 95 %</translation>
    </message>
    <message>
        <source>95 % frequency</source>
        <translation>Frecuencia del 95 %</translation>
    </message>
    <message>
        <source>95 % frequency of sway</source>
        <translation>Frecuencia del 95 % de la oscilación</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>IC 95 %</translation>
    </message>
    <message>
        <source>95 % interval, with the method's own error: %1</source>
        <translation>IC 95 %, con el error propio del método: %1</translation>
    </message>
    <message>
        <source>95 % interval, without the method's own error: %1</source>
        <translation>IC 95 %, sin el error propio del método: %1</translation>
    </message>
    <message>
        <source>A C3D file has no room for so many events.</source>
        <translation>En un archivo C3D no caben tantos eventos.</translation>
    </message>
    <message>
        <source>A change in speed of 0.10 m/s or more is meaningful in older adults and after stroke (Perera 2006).</source>
        <translation>Un cambio de velocidad de 0,10 m/s o más es relevante en personas mayores y tras un ictus (Perera 2006).</translation>
    </message>
    <message>
        <source>A condition of a balance test. Only stands under the same conditions are compared.</source>
        <translation>Una condición de una prueba de equilibrio. Solo se comparan las hechas en las mismas condiciones.</translation>
    </message>
    <message>
        <source>A contact may be marked twice, or the times may have the wrong unit.</source>
        <translation>Puede que un contacto esté marcado dos veces o que la unidad de los tiempos sea errónea.</translation>
    </message>
    <message>
        <source>A cost is how much worse the value is with the second task, as a share of that without.</source>
        <translation>El coste es cuánto empeora el valor con la segunda tarea, en proporción al valor sin ella.</translation>
    </message>
    <message>
        <source>A day's total, averaged over the valid days.</source>
        <translation>El total de un día, promediado sobre los días válidos.</translation>
    </message>
    <message>
        <source>A foot is on the ground for %1 % of the stride, too little for walking.</source>
        <translation>Un pie está en el suelo durante el %1 % de la zancada, demasiado poco para la marcha.</translation>
    </message>
    <message>
        <source>A foot is still early in its swing at its heel strikes. Check the events.</source>
        <translation>Un pie está aún al inicio de la oscilación en sus contactos del talón. Compruebe los eventos.</translation>
    </message>
    <message>
        <source>A foot that moves less has not stepped. The default is ours.</source>
        <translation>Un pie que se desplaza menos no ha dado un paso. El valor predeterminado es nuestro.</translation>
    </message>
    <message>
        <source>A foot without a toe marker has no toe-offs.</source>
        <translation>Un pie sin marcador en la punta no tiene despegues de los dedos.</translation>
    </message>
    <message>
        <source>A foot's gyroscope and accelerometer do not agree on a level walk. Check their units and axes.</source>
        <translation>El giroscopio y el acelerómetro de un pie no concuerdan en una marcha en llano. Compruebe sus unidades y ejes.</translation>
    </message>
    <message>
        <source>A foot's recording has gaps during the strides.</source>
        <translation>El registro de un pie tiene huecos durante las zancadas.</translation>
    </message>
    <message>
        <source>A foot's sensor does not come to rest in stance. Fix it firmly to the shoe.</source>
        <translation>El sensor de un pie no queda en reposo durante el apoyo. Fíjelo bien al zapato.</translation>
    </message>
    <message>
        <source>A foot's signal is clipped. Record with a wider range.</source>
        <translation>La señal de un pie está saturada. Registre con un rango más amplio.</translation>
    </message>
    <message>
        <source>A footfall without its foot or its time of first contact was left out, first in line %1.</source>
        <translation>Se omitió una pisada sin lado o sin tiempo de primer contacto, por primera vez en la línea %1.</translation>
    </message>
    <message>
        <source>A height of %1 could be in inches.</source>
        <translation>Una estatura de %1 podría estar en pulgadas.</translation>
    </message>
    <message>
        <source>A last contact that is not after its first contact was left out, first in line %1.</source>
        <translation>Se omitió todo último contacto que no es posterior a su primer contacto, por primera vez en la línea %1.</translation>
    </message>
    <message>
        <source>A long recording needs room in the temporary folder, which failed: %1.</source>
        <translation>Un registro largo necesita espacio en la carpeta temporal, y eso falló: %1.</translation>
    </message>
    <message>
        <source>A longer wait for the next heel strike ends the walk. The papers' value.</source>
        <translation>Una espera mayor hasta el siguiente contacto del talón pone fin al tramo. Valor de los artículos.</translation>
    </message>
    <message>
        <source>A measured distance (Moe-Nilssen 2004). Step length and speed are calibrated to it.</source>
        <translation>Una distancia medida (Moe-Nilssen 2004). Con ella se calibran la longitud del paso y la velocidad.</translation>
    </message>
    <message>
        <source>A pass has been moved since this report was made.</source>
        <translation>Se ha movido una pasada desde que se creó este informe.</translation>
    </message>
    <message>
        <source>A percentage needs a mean above zero.</source>
        <translation>Un porcentaje necesita una media mayor que cero.</translation>
    </message>
    <message>
        <source>A person's like trials of one visit are pooled into one test, and n counts people. Values are mean ± SD. ICC(3,1) is the consistency of a single test (Shrout &amp; Fleiss 1979). SEM is the root of the residual mean square. MDC is 1.96 × √2 × SEM: a smaller change may be chance. None of the three counts a shift that everyone shares, as from practice; p is the paired t test of that shift.</source>
        <translation>Los ensayos iguales de una persona en una visita se agrupan en una prueba, y n cuenta personas. Los valores son media ± DE. ICC(3,1) es la consistencia de una sola prueba (Shrout &amp; Fleiss 1979). SEM es la raíz del cuadrado medio residual. MDC es 1,96 × √2 × SEM: un cambio menor puede ser azar. Ninguno de los tres cuenta un desplazamiento común a todos, como el debido a la práctica; p es el de la prueba t pareada de ese desplazamiento.</translation>
    </message>
    <message>
        <source>A point is a person, except in the first row, where it is a step.</source>
        <translation>Cada punto es una persona, salvo en la primera fila, donde es un paso.</translation>
    </message>
    <message>
        <source>A quadratic passes through any three walks, so its uncertainty is not known.</source>
        <translation>Una curva cuadrática pasa por tres tramos cualesquiera, así que se desconoce su incertidumbre.</translation>
    </message>
    <message>
        <source>A recording needs a column each for x, y and z; a list of events needs time_s, event and side.</source>
        <translation>Un registro necesita una columna para cada eje (x, y, z); una lista de eventos necesita time_s, event y side.</translation>
    </message>
    <message>
        <source>A row needs a recording and a person, and a visit if there is such a column.</source>
        <translation>Una fila necesita un registro y una persona, y una visita si existe esa columna.</translation>
    </message>
    <message>
        <source>A row needs a recording and one or two references.</source>
        <translation>Cada fila necesita un registro y una o dos referencias.</translation>
    </message>
    <message>
        <source>A row of %1 refers to a missing row of %2.</source>
        <translation>Una fila de %1 remite a una fila de %2 que no existe.</translation>
    </message>
    <message>
        <source>A sensor does not move like a foot.</source>
        <translation>Un sensor no se mueve como un pie.</translation>
    </message>
    <message>
        <source>A sensor estimates single step lengths only roughly.</source>
        <translation>Un sensor estima la longitud de cada paso solo de forma aproximada.</translation>
    </message>
    <message>
        <source>A session or a reference of this report has since been removed.</source>
        <translation>Una sesión o una referencia de este informe se ha quitado posteriormente.</translation>
    </message>
    <message>
        <source>A signal's number of samples is impossible.</source>
        <translation>El número de muestras de una señal es imposible.</translation>
    </message>
    <message>
        <source>A step count has no events.</source>
        <translation>Un recuento de pasos no tiene eventos.</translation>
    </message>
    <message>
        <source>A step lasts from the other foot's heel strike to this foot's.</source>
        <translation>Un paso va del contacto del talón del otro pie al de este pie.</translation>
    </message>
    <message>
        <source>A step's speed is its length divided by its time.</source>
        <translation>La velocidad de un paso es su longitud dividida por su tiempo.</translation>
    </message>
    <message>
        <source>A stride lasts from a heel strike to the same foot's next.</source>
        <translation>Una zancada va de un contacto del talón al siguiente del mismo pie.</translation>
    </message>
    <message>
        <source>A test that was entered by hand cannot become another. Delete it, and enter the other.</source>
        <translation>Una prueba introducida a mano no puede convertirse en otra. Elimínela e introduzca la otra.</translation>
    </message>
    <message>
        <source>A turn was not found. Mark it to get this part.</source>
        <translation>No se detectó un giro. Márquelo para obtener esta parte.</translation>
    </message>
    <message>
        <source>A week needs three valid days, and this has fewer.</source>
        <translation>Una semana necesita tres días válidos; esta tiene menos.</translation>
    </message>
    <message>
        <source>ANCOVA, reference</source>
        <translation>ANCOVA, referencia</translation>
    </message>
    <message>
        <source>ANCOVA, sensor</source>
        <translation>ANCOVA, sensor</translation>
    </message>
    <message>
        <source>ANOVA, reference</source>
        <translation>ANOVA, referencia</translation>
    </message>
    <message>
        <source>ANOVA, sensor</source>
        <translation>ANOVA, sensor</translation>
    </message>
    <message>
        <source>AP</source>
        <translation>AP</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (adelante)</translation>
    </message>
    <message>
        <source>AP (m/s²)</source>
        <translation>AP (m/s²)</translation>
    </message>
    <message>
        <source>About %1°, by the gyroscope.</source>
        <translation>Unos %1°, según el giroscopio.</translation>
    </message>
    <message>
        <source>Above normal: %1.</source>
        <translation>Por encima de lo normal: %1.</translation>
    </message>
    <message>
        <source>Acceleration (m/s²)</source>
        <translation>Aceleración (m/s²)</translation>
    </message>
    <message>
        <source>Accept: %1</source>
        <translation>Aceptar: %1</translation>
    </message>
    <message>
        <source>Add the missed heel strike</source>
        <translation>Añadir el contacto del talón que falta</translation>
    </message>
    <message>
        <source>Add the missed toe-off</source>
        <translation>Añadir el despegue que falta</translation>
    </message>
    <message>
        <source>Add: %1</source>
        <translation>Añadir: %1</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Lado afectado</translation>
    </message>
    <message>
        <source>After %1</source>
        <comment>a method that follows a paper</comment>
        <translation>Basado en %1</translation>
    </message>
    <message>
        <source>After a pause</source>
        <translation>Tras una pausa</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Agreement cannot be judged from one person.</source>
        <translation>La concordancia no puede evaluarse con una sola persona.</translation>
    </message>
    <message>
        <source>Agreement of single steps</source>
        <translation>Concordancia de pasos individuales</translation>
    </message>
    <message>
        <source>Agreement of three methods</source>
        <translation>Concordancia de tres métodos</translation>
    </message>
    <message>
        <source>Aid: %1</source>
        <translation>Ayuda técnica: %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Todos los grupos</translation>
    </message>
    <message>
        <source>All heel strikes, those left out of the measures too.</source>
        <translation>Todos los contactos del talón, incluidos los omitidos de las medidas.</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Todas las medidas</translation>
    </message>
    <message>
        <source>All of its sessions are here already, deleted or under another ID.</source>
        <translation>Todas sus sesiones ya están aquí, eliminadas o con otro ID.</translation>
    </message>
    <message>
        <source>All rises in the recording.</source>
        <translation>Todos los levantamientos del registro.</translation>
    </message>
    <message>
        <source>All samples have the same time.</source>
        <translation>Todas las muestras tienen el mismo tiempo.</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Ambiguas</translation>
    </message>
    <message>
        <source>Ambiguous %1</source>
        <translation>Ambigua %1</translation>
    </message>
    <message>
        <source>Ambiguous passes, which are left out: %1.</source>
        <translation>Pasadas ambiguas, que se omiten: %1.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. Each is compared at its likeliest place, which may be the wrong steps.</source>
        <translation>Pasadas ambiguas: %1 de %2. Cada una se compara en su posición más probable, que puede corresponder a pasos equivocados.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. They are left out.</source>
        <translation>Pasadas ambiguas: %1 de %2. Se omiten.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1. Each is compared at its likeliest place, which may be the wrong steps. The list of recordings shows where they are.</source>
        <translation>Pasadas ambiguas: %1. Cada una se compara en su posición más probable, que puede corresponder a pasos equivocados. La lista de registros muestra dónde están.</translation>
    </message>
    <message>
        <source>An effect is the difference as a share of the value without.</source>
        <translation>Un efecto es la diferencia en proporción al valor sin ello.</translation>
    </message>
    <message>
        <source>An interval with * includes the method's own error. The others cover only the variation between steps.</source>
        <translation>Un intervalo con * incluye el error propio del método. Los demás solo cubren la variación entre pasos.</translation>
    </message>
    <message>
        <source>Ankle angles</source>
        <translation>Ángulos del tobillo</translation>
    </message>
    <message>
        <source>Ankle inversion</source>
        <translation>Inversión del tobillo</translation>
    </message>
    <message>
        <source>Ankle moment</source>
        <translation>Momento del tobillo</translation>
    </message>
    <message>
        <source>Ankle moment, frontal</source>
        <translation>Momento de tobillo, frontal</translation>
    </message>
    <message>
        <source>Ankle moment, sagittal</source>
        <translation>Momento de tobillo, sagital</translation>
    </message>
    <message>
        <source>Ankle power</source>
        <translation>Potencia del tobillo</translation>
    </message>
    <message>
        <source>Another detector</source>
        <translation>Otro detector</translation>
    </message>
    <message>
        <source>Another program is writing this HDF5 file, or did not close it.</source>
        <translation>Otro programa está escribiendo este archivo HDF5 o no lo cerró.</translation>
    </message>
    <message>
        <source>Appendix: %1</source>
        <translation>Anexo: %1</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefacto</translation>
    </message>
    <message>
        <source>As counted, or else those that are more than half done 30 s after the first began.</source>
        <translation>Los contados o, si no, los completados en más de la mitad 30 s después de empezar el primero.</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Como en el artículo</translation>
    </message>
    <message>
        <source>As marked</source>
        <translation>Según lo marcado</translation>
    </message>
    <message>
        <source>As the method does</source>
        <translation>Según el método</translation>
    </message>
    <message>
        <source>Ask for as much distance as possible, up and down a marked corridor. Rests are allowed, and the clock runs on. Use the same corridor each time.</source>
        <translation>Pida la mayor distancia posible, de ida y vuelta por un pasillo marcado. Se permiten descansos, y el reloj sigue corriendo. Use siempre el mismo pasillo.</translation>
    </message>
    <message>
        <source>Ask for permission to write to it and to its folder.</source>
        <translation>Solicite permiso de escritura en ella y en su carpeta.</translation>
    </message>
    <message>
        <source>Ask the other lab to export the patient again.</source>
        <translation>Pida al otro laboratorio que exporte de nuevo al paciente.</translation>
    </message>
    <message>
        <source>Ask whoever installed gaitdesk to add them.</source>
        <translation>Pida a quien instaló gaitdesk que las añada.</translation>
    </message>
    <message>
        <source>Asymmetry, by pass (Del Din)</source>
        <translation>Asimetría, por pasada (Del Din)</translation>
    </message>
    <message>
        <source>Asymmetry, overall (Godfrey)</source>
        <translation>Asimetría, global (Godfrey)</translation>
    </message>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>A los %1 s se colocó de otra manera.</translation>
    </message>
    <message>
        <source>At %1 samples a second, events are timed less exactly, which inflates variability. Record at 50 or more.</source>
        <translation>Con %1 muestras por segundo, el instante de los eventos es menos exacto, lo que infla la variabilidad. Registre con 50 o más.</translation>
    </message>
    <message>
        <source>At most %1 steps of each side are drawn, evenly spread. The measures rest on all.</source>
        <translation>Se dibujan como máximo %1 pasos de cada lado, repartidos uniformemente. Las medidas se basan en todos.</translation>
    </message>
    <message>
        <source>At the edge of normal: %1.</source>
        <translation>En el límite de lo normal: %1.</translation>
    </message>
    <message>
        <source>At the standard speed</source>
        <translation>A la velocidad estándar</translation>
    </message>
    <message>
        <source>At this age and sex, under %1 rises go with a risk of falling (CDC STEADI).</source>
        <translation>Para esta edad y sexo, menos de %1 levantamientos se asocian a riesgo de caídas (CDC STEADI).</translation>
    </message>
    <message>
        <source>At under %1 Hz, much of this may be the sensors' own error.</source>
        <translation>Por debajo de %1 Hz, gran parte de esto puede ser error propio de los sensores.</translation>
    </message>
    <message>
        <source>Attach it again.</source>
        <translation>Adjúntela de nuevo.</translation>
    </message>
    <message>
        <source>Attach the video “%1”</source>
        <translation>Adjuntar el vídeo «%1»</translation>
    </message>
    <message>
        <source>Autocorrelation, %1</source>
        <translation>Autocorrelación, %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Automatic</source>
        <comment>kind of backup</comment>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Automatic result (%1)</source>
        <translation>Resultado automático (%1)</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <comment>kind of backup</comment>
        <translation>Antes de restaurar</translation>
    </message>
    <message>
        <source>Before an upgrade</source>
        <comment>kind of backup</comment>
        <translation>Antes de actualizar</translation>
    </message>
    <message>
        <source>Below normal: %1.</source>
        <translation>Por debajo de lo normal: %1.</translation>
    </message>
    <message>
        <source>Belt speed</source>
        <translation>Velocidad de la cinta</translation>
    </message>
    <message>
        <source>Best estimate</source>
        <translation>Mejor estimación</translation>
    </message>
    <message>
        <source>Best match</source>
        <translation>Mejor coincidencia</translation>
    </message>
    <message>
        <source>Best speed</source>
        <translation>Mejor velocidad</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Better than on %2: %1.</source>
        <translation>Mejor que el %2: %1.</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Sesgo</translation>
    </message>
    <message>
        <source>Bias %</source>
        <translation>Sesgo %</translation>
    </message>
    <message>
        <source>Bias (95 % CI)</source>
        <translation>Sesgo (IC 95 %)</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Fecha de nacimiento</translation>
    </message>
    <message>
        <source>Body size</source>
        <translation>Medidas corporales</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Nacimiento</translation>
    </message>
    <message>
        <source>Both</source>
        <comment>sides of the body</comment>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Both feet</source>
        <translation>Ambos pies</translation>
    </message>
    <message>
        <source>Bout length</source>
        <translation>Duración del episodio</translation>
    </message>
    <message>
        <source>Bouts a day</source>
        <translation>Episodios al día</translation>
    </message>
    <message>
        <source>Bring them back, or file them under the right patient.</source>
        <translation>Recupérelas o asígnelas al paciente correcto.</translation>
    </message>
    <message>
        <source>By detrended fluctuation analysis of the longest unbroken series of strides: 0.5 if they vary at random, toward 1 if long and short strides come in runs.</source>
        <translation>Por análisis de fluctuaciones sin tendencia (DFA) de la serie ininterrumpida de zancadas más larga: 0,5 si varían al azar; tiende a 1 si las zancadas largas y las cortas vienen en rachas.</translation>
    </message>
    <message>
        <source>By reference</source>
        <translation>Según la referencia</translation>
    </message>
    <message>
        <source>By sensor</source>
        <translation>Según el sensor</translation>
    </message>
    <message>
        <source>By stopwatch or photocells. Without it, the distance is that of all the walks together.</source>
        <translation>Con cronómetro o fotocélulas. Si no se indica, la distancia es la de todos los tramos juntos.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the first rise until the seat is reached after the fifth.</source>
        <translation>Con cronómetro o, si no, desde el inicio del primer levantamiento hasta tocar el asiento tras el quinto.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the rise to the end of sitting down.</source>
        <translation>Con cronómetro o, si no, desde que empieza a levantarse hasta que termina de sentarse.</translation>
    </message>
    <message>
        <source>By stopwatch, or else the time over which sway was measured.</source>
        <translation>Con cronómetro o, si no, el tiempo durante el que se midió la oscilación.</translation>
    </message>
    <message>
        <source>By tape, or else each minute's speed times its time spent walking, with turns at half speed.</source>
        <translation>Con cinta métrica o, si no, la velocidad de cada minuto por su tiempo de marcha, con los giros a media velocidad.</translation>
    </message>
    <message>
        <source>By the sensor</source>
        <translation>Según el sensor</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart and do not overlap. They are of different walks or on different clocks, and are taken to start together.</source>
        <translation>Según sus propios tiempos, los dos archivos de los talones empiezan con %1 s de diferencia y no se solapan. Son de marchas o relojes distintos, y se supone que empiezan a la vez.</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart. They are taken to be on one clock, and placed by it.</source>
        <translation>Según sus propios tiempos, los dos archivos de los talones empiezan con %1 s de diferencia. Se supone que comparten reloj y se sitúan según él.</translation>
    </message>
    <message>
        <source>Cadence</source>
        <translation>Cadencia</translation>
    </message>
    <message>
        <source>Cadence by autocorrelation</source>
        <translation>Cadencia por autocorrelación</translation>
    </message>
    <message>
        <source>Cadence from the dominant period of vertical acceleration.</source>
        <translation>La cadencia según el periodo dominante de la aceleración vertical.</translation>
    </message>
    <message>
        <source>Change its side to left</source>
        <translation>Cambiar su lado a izquierdo</translation>
    </message>
    <message>
        <source>Change its side to right</source>
        <translation>Cambiar su lado a derecho</translation>
    </message>
    <message>
        <source>Change kind: %1</source>
        <translation>Cambiar de tipo: %1</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Cambiado</translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation>Característica</translation>
    </message>
    <message>
        <source>Characteristics on the same steps</source>
        <translation>Características en los mismos pasos</translation>
    </message>
    <message>
        <source>Check its name and folder.</source>
        <translation>Compruebe su nombre y su carpeta.</translation>
    </message>
    <message>
        <source>Check that both files are from the same recording.</source>
        <translation>Compruebe que ambos archivos son del mismo registro.</translation>
    </message>
    <message>
        <source>Check that it is the file of this walk.</source>
        <translation>Compruebe que es el archivo de este tramo de marcha.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may read it.</source>
        <translation>Compruebe que existe y que tiene permiso para leerlo.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may use it.</source>
        <translation>Compruebe que existe y que tiene permiso para usarla.</translation>
    </message>
    <message>
        <source>Check that its folder exists, has room and may be written to, and that no other program has the file open.</source>
        <translation>Compruebe que su carpeta existe, tiene espacio y permite escribir, y que ningún otro programa tiene abierto el archivo.</translation>
    </message>
    <message>
        <source>Check that low, mean and high rise in that order, as do the ages, and that the SD is not negative.</source>
        <translation>Compruebe que low, mean y high aumentan en ese orden, igual que las edades, y que la DE no es negativa.</translation>
    </message>
    <message>
        <source>Check that the disk is not full and that the network drive, if any, is connected.</source>
        <translation>Compruebe que el disco no esté lleno y que la unidad de red, si la hay, esté conectada.</translation>
    </message>
    <message>
        <source>Check that you may read it, and that no other program has locked it.</source>
        <translation>Compruebe que tiene permiso para leerlo y que ningún otro programa lo ha bloqueado.</translation>
    </message>
    <message>
        <source>Check the belt speed: it is in m/s, which is km/h divided by 3.6.</source>
        <translation>Compruebe la velocidad de la cinta: va en m/s, es decir, km/h divididos por 3,6.</translation>
    </message>
    <message>
        <source>Check the file's unit of length and its rate.</source>
        <translation>Compruebe la unidad de longitud y la frecuencia del archivo.</translation>
    </message>
    <message>
        <source>Check the printer, or export the report as a PDF.</source>
        <translation>Compruebe la impresora o exporte el informe como PDF.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of acceleration.</source>
        <translation>Compruebe la frecuencia de muestreo (--rate) y la unidad de la aceleración.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of the times.</source>
        <translation>Compruebe la frecuencia de muestreo (--rate) y la unidad de los tiempos.</translation>
    </message>
    <message>
        <source>Check the timed distance, in metres, and its time, in seconds.</source>
        <translation>Compruebe la distancia cronometrada, en metros, y su tiempo, en segundos.</translation>
    </message>
    <message>
        <source>Check the times in the file, or export it in shorter parts.</source>
        <translation>Compruebe los tiempos del archivo o expórtelo en partes más cortas.</translation>
    </message>
    <message>
        <source>Choose a database, or type a name for a new one</source>
        <translation>Elija una base de datos o escriba un nombre para crear una</translation>
    </message>
    <message>
        <source>Choose a place where you may write, and where no file has this name.</source>
        <translation>Elija un lugar donde pueda escribir y donde ningún archivo tenga este nombre.</translation>
    </message>
    <message>
        <source>Choose among %1.</source>
        <translation>Elija entre %1.</translation>
    </message>
    <message>
        <source>Choose another backup.</source>
        <translation>Elija otra copia de seguridad.</translation>
    </message>
    <message>
        <source>Choose another file, or a new name.</source>
        <translation>Elija otro archivo o un nombre nuevo.</translation>
    </message>
    <message>
        <source>Choose another from the list.</source>
        <translation>Elija otro de la lista.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Elija otro nombre.</translation>
    </message>
    <message>
        <source>Choose from these: %1.</source>
        <translation>Elija entre estas opciones: %1.</translation>
    </message>
    <message>
        <source>Choose one by its name or its number (--part).</source>
        <translation>Elija una por su nombre o su número (--part).</translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation>Elija una de estas opciones: %1.</translation>
    </message>
    <message>
        <source>Choose other markers</source>
        <translation>Elegir otros marcadores</translation>
    </message>
    <message>
        <source>Choose that video, or attach this one as a new video.</source>
        <translation>Elija aquel vídeo o adjunte este como uno nuevo.</translation>
    </message>
    <message>
        <source>Choose the file that holds the recording.</source>
        <translation>Elija el archivo que contiene el registro.</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Elección manual</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Cita</translation>
    </message>
    <message>
        <source>Clinic, %1</source>
        <translation>Clínica, %1</translation>
    </message>
    <message>
        <source>Clinician's comment</source>
        <translation>Comentario clínico</translation>
    </message>
    <message>
        <source>Close it there and try again, or choose another name.</source>
        <translation>Ciérrelo allí y vuelva a intentarlo, o elija otro nombre.</translation>
    </message>
    <message>
        <source>Close it there, or export the recording again.</source>
        <translation>Ciérrelo allí o vuelva a exportar el registro.</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, which is not a number.</source>
        <translation>La columna %1 contiene «%2», que no es un número.</translation>
    </message>
    <message>
        <source>Column %1 is empty, where a number is needed.</source>
        <translation>La columna %1 está vacía, y se necesita un número.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit, and the likeliest gives %2 Hz. If that is wrong, state the rate (--rate).</source>
        <translation>La columna «%1» no tiene unidad, y la más probable da %2 Hz. Si no es correcto, indique la frecuencia (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, and with it a rhythm of about %3 a minute. If that is wrong, state the rate (--rate).</source>
        <translation>La columna «%1» no tiene unidad. La más probable da %2 Hz y, con ello, un ritmo de unos %3 por minuto. Si no es así, indique la frecuencia (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, but then the walk would have only %3 steps a minute.</source>
        <translation>La columna «%1» no tiene unidad. La más probable da %2 Hz, pero entonces la marcha tendría solo %3 pasos por minuto.</translation>
    </message>
    <message>
        <source>Column “%1” holds “%2”, which is not a number.</source>
        <translation>La columna «%1» contiene «%2», que no es un número.</translation>
    </message>
    <message>
        <source>Common definition</source>
        <translation>Definición habitual</translation>
    </message>
    <message>
        <source>Comparison with a reference</source>
        <translation>Comparación con una referencia</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Condition × system</source>
        <translation>Condición × sistema</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>Conditions side by side</source>
        <translation>Condiciones comparadas</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confianza</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contraste</translation>
    </message>
    <message>
        <source>Copy it from the camera again, or convert it to MP4.</source>
        <translation>Cópielo de nuevo desde la cámara o conviértalo a MP4.</translation>
    </message>
    <message>
        <source>Copy or download it again.</source>
        <translation>Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
        <source>Copy or export the trial again.</source>
        <translation>Copie o exporte de nuevo el ensayo.</translation>
    </message>
    <message>
        <source>Copy the file to this computer and try again.</source>
        <translation>Copie el archivo en este equipo e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Copy the video from the camera again.</source>
        <translation>Copie de nuevo el vídeo desde la cámara.</translation>
    </message>
    <message>
        <source>Correct the cell or delete the row.</source>
        <translation>Corrija la celda o elimine la fila.</translation>
    </message>
    <message>
        <source>Correct the cell or empty it.</source>
        <translation>Corrija la celda o vacíela.</translation>
    </message>
    <message>
        <source>Correct the cell, or empty it if the value is missing.</source>
        <translation>Corrija la celda, o vacíela si falta el valor.</translation>
    </message>
    <message>
        <source>Correct the names, or state the unit of all three (--units).</source>
        <translation>Corrija los nombres o indique la unidad de las tres (--units).</translation>
    </message>
    <message>
        <source>Correct the row or delete it.</source>
        <translation>Corrija la fila o elimínela.</translation>
    </message>
    <message>
        <source>Correct the row, or split the file at this line.</source>
        <translation>Corrija la fila o divida el archivo en esta línea.</translation>
    </message>
    <message>
        <source>Corrected events</source>
        <translation>Eventos corregidos</translation>
    </message>
    <message>
        <source>Corrected pendulum</source>
        <translation>Péndulo corregido</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlación</translation>
    </message>
    <message>
        <source>Count again: %1</source>
        <translation>Volver a contar: %1</translation>
    </message>
    <message>
        <source>Count trial %1 in the results</source>
        <translation>Incluir el ensayo %1 en los resultados</translation>
    </message>
    <message>
        <source>Counts are of heel strikes; the error is that of step time.</source>
        <translation>Los recuentos son de contactos del talón; el error es el del tiempo de paso.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Cut into %1 trials</source>
        <translation>Dividir en %1 ensayos</translation>
    </message>
    <message>
        <source>Cut into trials</source>
        <translation>Dividir en ensayos</translation>
    </message>
    <message>
        <source>Cut sections at</source>
        <translation>Cortar segmentos en</translation>
    </message>
    <message>
        <source>Cuts a continuous walk into passes by counting steps (Godfrey 2015).</source>
        <translation>Divide un tramo continuo en pasadas contando los pasos (Godfrey 2015).</translation>
    </message>
    <message>
        <source>Cutting…</source>
        <translation>Dividiendo…</translation>
    </message>
    <message>
        <source>Cycles: %1 left, %2 right.</source>
        <translation>Ciclos: %1 izquierdos, %2 derechos.</translation>
    </message>
    <message>
        <source>Daily life</source>
        <translation>Vida diaria</translation>
    </message>
    <message>
        <source>Damaged blocks were left out: %1 of %2, the first at byte %3.</source>
        <translation>Se omitieron bloques dañados: %1 de %2, el primero en el byte %3.</translation>
    </message>
    <message>
        <source>Damaged or cut-off records were left out. Bytes lost: %1 of %2.</source>
        <translation>Se omitieron bloques de datos dañados o truncados. Bytes perdidos: %1 de %2.</translation>
    </message>
    <message>
        <source>Damaged pages were left out: %1 of %2.</source>
        <translation>Se omitieron páginas dañadas: %1 de %2.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Día %1</translation>
    </message>
    <message>
        <source>Days with over 12 hours of wear between 7:00 and 22:00. A week needs three.</source>
        <translation>Días con más de 12 horas de uso entre las 7:00 y las 22:00. Una semana necesita tres.</translation>
    </message>
    <message>
        <source>Del Din 2016 brought all recordings to 50 Hz, so that devices compare.</source>
        <translation>Del Din 2016 llevó todos los registros a 50 Hz para poder comparar dispositivos.</translation>
    </message>
    <message>
        <source>Delete the unlabelled trajectories, and export the trial again.</source>
        <translation>Elimine las trayectorias sin etiquetar y exporte de nuevo el ensayo.</translation>
    </message>
    <message>
        <source>Delete: %1</source>
        <translation>Eliminar: %1</translation>
    </message>
    <message>
        <source>Deleted records can be brought back in the Patient menu.</source>
        <translation>Los elementos eliminados se pueden recuperar desde el menú Paciente.</translation>
    </message>
    <message>
        <source>Detect at 50 Hz</source>
        <translation>Detectar a 50 Hz</translation>
    </message>
    <message>
        <source>Detected with</source>
        <translation>Detectado con</translation>
    </message>
    <message>
        <source>Detrended fluctuation of stride time</source>
        <translation>Fluctuación sin tendencia del tiempo de zancada</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Diagnóstico</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Distance by tape</source>
        <translation>Distancia con cinta métrica</translation>
    </message>
    <message>
        <source>Distance in each minute</source>
        <translation>Distancia en cada minuto</translation>
    </message>
    <message>
        <source>Distance in minute %1</source>
        <translation>Distancia en el minuto %1</translation>
    </message>
    <message>
        <source>Distance in six minutes</source>
        <translation>Distancia en seis minutos</translation>
    </message>
    <message>
        <source>Distance in two minutes</source>
        <translation>Distancia en dos minutos</translation>
    </message>
    <message>
        <source>Do both systems find the same difference?</source>
        <translation>¿Encuentran ambos sistemas la misma diferencia?</translation>
    </message>
    <message>
        <source>Do the groups differ?</source>
        <translation>¿Difieren los grupos?</translation>
    </message>
    <message>
        <source>Does the sensor's error depend on the condition?</source>
        <translation>¿Depende el error del sensor de la condición?</translation>
    </message>
    <message>
        <source>Does the signal explain the error?</source>
        <translation>¿Explica la señal el error?</translation>
    </message>
    <message>
        <source>Dorsiflex.</source>
        <translation>Dorsiflex.</translation>
    </message>
    <message>
        <source>Dorsiflexion</source>
        <translation>Dorsiflexión</translation>
    </message>
    <message>
        <source>Double support</source>
        <translation>Doble apoyo</translation>
    </message>
    <message>
        <source>Double support is the time in a stride that both feet are on the ground, its two phases together.</source>
        <translation>El doble apoyo es el tiempo de una zancada en que ambos pies están en el suelo, sumadas sus dos fases.</translation>
    </message>
    <message>
        <source>Doubtful steps that the review left open: %1.</source>
        <translation>Pasos dudosos que la revisión dejó sin resolver: %1.</translation>
    </message>
    <message>
        <source>Download or export the recording again.</source>
        <translation>Descargue o exporte de nuevo el registro.</translation>
    </message>
    <message>
        <source>Download the real file.</source>
        <translation>Descargue el archivo real.</translation>
    </message>
    <message>
        <source>Download the recording again, with the raw data.</source>
        <translation>Descargue de nuevo el registro, con los datos en bruto.</translation>
    </message>
    <message>
        <source>Download the recording from the device again.</source>
        <translation>Descargue de nuevo el registro del dispositivo.</translation>
    </message>
    <message>
        <source>Downsamples before step length and the signal's measures, as Del Din 2016 does.</source>
        <translation>Submuestrea antes de calcular la longitud del paso y las medidas de la señal, como hace Del Din 2016.</translation>
    </message>
    <message>
        <source>Dragged</source>
        <translation>Arrastre</translation>
    </message>
    <message>
        <source>Drift (ppm)</source>
        <translation>Deriva (ppm)</translation>
    </message>
    <message>
        <source>Drops the first and the last heel strike of each walk. Micó-Amigo 2016 left out the last step, and found the first event the least exact.</source>
        <translation>Descarta el primer y el último contacto del talón de cada tramo. Micó-Amigo 2016 omitió el último paso y observó que el primer evento era el menos exacto.</translation>
    </message>
    <message>
        <source>Dual task</source>
        <translation>Doble tarea</translation>
    </message>
    <message>
        <source>Dual-task cost</source>
        <translation>Coste de la doble tarea</translation>
    </message>
    <message>
        <source>EMG</source>
        <translation>EMG</translation>
    </message>
    <message>
        <source>EMG on the left shows no bursts, and may not have been connected: %1.</source>
        <translation>El EMG izquierdo no muestra ráfagas y quizá no estaba conectado: %1.</translation>
    </message>
    <message>
        <source>EMG on the right shows no bursts, and may not have been connected: %1.</source>
        <translation>El EMG derecho no muestra ráfagas y quizá no estaba conectado: %1.</translation>
    </message>
    <message>
        <source>Each bar is the RMS distance of a mean curve from that of “%1”, and the score is the RMS of the bars (Baker 2009). Lower is nearer to normal, and healthy people do not score 0.</source>
        <translation>Cada barra es la distancia RMS entre una curva media y la de «%1», y la puntuación es el RMS de las barras (Baker 2009). Cuanto más baja, más cerca de lo normal; las personas sanas no puntúan 0.</translation>
    </message>
    <message>
        <source>Each characteristic is computed from the steps that both systems have. A person's recordings under one condition are averaged, so n counts people. Values are mean ± SD, and differences are sensor − reference. Percentages are of the mean of both systems, and LoA % is 1.96 SD. The p of a bias is from the paired t test (t), or from Wilcoxon's signed-rank test (W) where Shapiro-Wilk rejects normality at 0.05; W is exact below 50 pairs with no tie or zero, else normal with continuity correction. No p is corrected for the number of tests. Ratings are Godfrey's: excellent, good and moderate from an ICC of 0.9, 0.75 and 0.5, or below an LoA of 5, 10 and 50 %.</source>
        <translation>Cada característica se calcula con los pasos presentes en ambos sistemas. Los registros de una persona en una misma condición se promedian, por lo que n cuenta personas. Los valores son media ± DE y las diferencias, sensor − referencia. Los porcentajes se refieren a la media de ambos sistemas, y LdC % (límites de concordancia) es 1,96 DE. La p de un sesgo procede de la prueba t para datos apareados (t) o de la prueba de rangos con signo de Wilcoxon (W) cuando Shapiro-Wilk rechaza la normalidad al nivel de 0,05; W es exacta con menos de 50 pares sin empates ni ceros y, si no, usa la aproximación normal con corrección de continuidad. Ninguna p se corrige por el número de pruebas. Las valoraciones son las de Godfrey: excelente, buena y moderada a partir de un ICC de 0,9, 0,75 y 0,5, o por debajo de unos LdC del 5, 10 y 50 %.</translation>
    </message>
    <message>
        <source>Each side is its mean ± 1 SD, and upright lines mark toe-off.</source>
        <translation>Cada lado es su media ± 1 DE; las líneas verticales marcan el despegue de los dedos.</translation>
    </message>
    <message>
        <source>Each ticked walk begins a new trial. The whole recording is kept, but left out of the results.</source>
        <translation>Cada caminata marcada inicia un ensayo nuevo. El registro entero se conserva, pero queda excluido de los resultados.</translation>
    </message>
    <message>
        <source>Each trial counts as a test by itself. Repeats within a day usually differ less than visits do, and their MDC is then too small to judge change between visits.</source>
        <translation>Cada ensayo cuenta como una prueba aparte. Las repeticiones de un mismo día suelen diferir menos que las visitas; su MDC es entonces demasiado pequeño para valorar cambios entre visitas.</translation>
    </message>
    <message>
        <source>Effect of footwear</source>
        <translation>Efecto del calzado</translation>
    </message>
    <message>
        <source>Effect of medication</source>
        <translation>Efecto de la medicación</translation>
    </message>
    <message>
        <source>Effect of the aid</source>
        <translation>Efecto de la ayuda</translation>
    </message>
    <message>
        <source>Empty rows among the samples were passed over: %1. If they stand for lost samples, the steps around them come out too short.</source>
        <translation>Se saltaron filas vacías entre las muestras: %1. Si representan muestras perdidas, los pasos cercanos resultan demasiado breves.</translation>
    </message>
    <message>
        <source>Error (ms)</source>
        <translation>Error (ms)</translation>
    </message>
    <message>
        <source>Even</source>
        <comment>harmonics</comment>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Events edited</source>
        <translation>Eventos modificados</translation>
    </message>
    <message>
        <source>Events file</source>
        <translation>Archivo de eventos</translation>
    </message>
    <message>
        <source>Events from a file</source>
        <translation>Eventos de un archivo</translation>
    </message>
    <message>
        <source>Events out of order</source>
        <translation>Eventos desordenados</translation>
    </message>
    <message>
        <source>Events stored in the file</source>
        <translation>Eventos guardados en el archivo</translation>
    </message>
    <message>
        <source>Every block of samples in this Axivity file is damaged.</source>
        <translation>Todos los bloques de muestras de este archivo de Axivity están dañados.</translation>
    </message>
    <message>
        <source>Every sample lacks its time or one of its three axes.</source>
        <translation>A todas las muestras les falta el tiempo o uno de los tres ejes.</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Exclude %1 (%2)</source>
        <translation>Excluir %1 (%2)</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Excluido</translation>
    </message>
    <message>
        <source>Export a shorter part of the trial, or leave out its model outputs.</source>
        <translation>Exporte una parte más corta del ensayo u omita las salidas del modelo.</translation>
    </message>
    <message>
        <source>Export a table with the time and each foot's total force, in columns named “time”, “left force” and “right force”.</source>
        <translation>Exporte una tabla con el tiempo y la fuerza total de cada pie, en columnas llamadas «time», «left force» y «right force».</translation>
    </message>
    <message>
        <source>Export fewer markers or a shorter part of the trial.</source>
        <translation>Exporte menos marcadores o una parte más corta del ensayo.</translation>
    </message>
    <message>
        <source>Export it again from Consensys, calibrated and with an accelerometer selected.</source>
        <translation>Exporte de nuevo desde Consensys, con datos calibrados y un acelerómetro seleccionado.</translation>
    </message>
    <message>
        <source>Export it again with acceleration (Acc_X, Acc_Y, Acc_Z) selected.</source>
        <translation>Exporte de nuevo con la aceleración (Acc_X, Acc_Y, Acc_Z) seleccionada.</translation>
    </message>
    <message>
        <source>Export it again with the accelerometer's channels selected.</source>
        <translation>Vuelva a exportarlo con los canales del acelerómetro seleccionados.</translation>
    </message>
    <message>
        <source>Export it again with the section Trajectories.</source>
        <translation>Exporte de nuevo con la sección Trajectories.</translation>
    </message>
    <message>
        <source>Export it again, with a row for each sample and only the sensors that you need.</source>
        <translation>Expórtela de nuevo, con una fila por muestra y solo los sensores que necesite.</translation>
    </message>
    <message>
        <source>Export it as calibrated CSV with the maker's software; for a Shimmer card log, that is Consensys.</source>
        <translation>Expórtelo como CSV calibrado con el programa del fabricante; para un registro de tarjeta de Shimmer, es Consensys.</translation>
    </message>
    <message>
        <source>Export it in shorter parts.</source>
        <translation>Expórtelo en partes más cortas.</translation>
    </message>
    <message>
        <source>Export one patient's tests at a time.</source>
        <translation>Exporte las pruebas de un solo paciente cada vez.</translation>
    </message>
    <message>
        <source>Export the events as CSV instead.</source>
        <translation>Exporte los eventos como CSV.</translation>
    </message>
    <message>
        <source>Export the footfall detail with the first and last contact times, or the raw signals.</source>
        <translation>Exporte el detalle de las pisadas con los tiempos del primer y del último contacto, o las señales en bruto.</translation>
    </message>
    <message>
        <source>Export the forces or pressures of both insoles, with the header.</source>
        <translation>Exporte las fuerzas o presiones de ambas plantillas, con el encabezado.</translation>
    </message>
    <message>
        <source>Export the patient</source>
        <translation>Exportar el paciente</translation>
    </message>
    <message>
        <source>Export the raw data from ActiLife as CSV.</source>
        <translation>Exporte los datos en bruto desde ActiLife como CSV.</translation>
    </message>
    <message>
        <source>Export the raw samples. If it is the times that are wrong, state the rate (--rate HZ).</source>
        <translation>Exporte las muestras en bruto. Si lo erróneo son los tiempos, indique la frecuencia (--rate HZ).</translation>
    </message>
    <message>
        <source>Export the recording again, as HDF5 or as CSV.</source>
        <translation>Exporte de nuevo el registro, como HDF5 o como CSV.</translation>
    </message>
    <message>
        <source>Export the recording again, with one row for each sample.</source>
        <translation>Exporte de nuevo el registro, con una fila por muestra.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Exporte de nuevo el registro.</translation>
    </message>
    <message>
        <source>Export the table again with decimal points, or with semicolons between the cells.</source>
        <translation>Exporte de nuevo la tabla con punto decimal, o con punto y coma entre las celdas.</translation>
    </message>
    <message>
        <source>Export the take again with Markers switched on.</source>
        <translation>Exporte de nuevo la toma con la opción Markers activada.</translation>
    </message>
    <message>
        <source>Export the test again with its footfall detail, not only the summary.</source>
        <translation>Exporte de nuevo la prueba con el detalle de las pisadas, no solo el resumen.</translation>
    </message>
    <message>
        <source>Export the trial again with its markers.</source>
        <translation>Exporte de nuevo el ensayo con sus marcadores.</translation>
    </message>
    <message>
        <source>Export the trial again with the data type 3D.</source>
        <translation>Exporte de nuevo el ensayo con el tipo de datos 3D.</translation>
    </message>
    <message>
        <source>Export the trial as C3D with heel and toe markers, or the raw acceleration of the sensor on the pelvis.</source>
        <translation>Exporte el ensayo como C3D con marcadores de talón y de dedos, o la aceleración en bruto del sensor de la pelvis.</translation>
    </message>
    <message>
        <source>Export the trial with acceleration, footswitches or markers.</source>
        <translation>Exporte el ensayo con aceleración, interruptores plantares o marcadores.</translation>
    </message>
    <message>
        <source>Exporting the patient…</source>
        <translation>Exportando el paciente…</translation>
    </message>
    <message>
        <source>Extract the recording from the device again.</source>
        <translation>Extraiga de nuevo el registro del dispositivo.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Ojos</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Ojos cerrados</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Ojos abiertos</translation>
    </message>
    <message>
        <source>False</source>
        <comment>events that the sensor found and the reference did not</comment>
        <translation>Falsos</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Ritmo rápido</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Rasgo</translation>
    </message>
    <message>
        <source>Features of the vertical acceleration, correlated with sensor − reference in step-time variability (Del Din 2016, table IV). Counts are per pass, so they grow with its length.</source>
        <translation>Rasgos de la aceleración vertical, correlacionados con sensor − referencia en la variabilidad del tiempo de paso (Del Din 2016, tabla IV). Los recuentos son por pasada, así que aumentan con su longitud.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Feet against pelvis (Zeni 2008)</source>
        <translation>Pies respecto a la pelvis (Zeni 2008)</translation>
    </message>
    <message>
        <source>Feet apart</source>
        <translation>Pies separados</translation>
    </message>
    <message>
        <source>Feet together</source>
        <translation>Pies juntos</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Femenino</translation>
    </message>
    <message>
        <source>Fewer than six people say little about agreement; read the intervals, not the ratings: %1.</source>
        <translation>Menos de seis personas dicen poco sobre la concordancia; fíjese en los intervalos, no en las valoraciones: %1.</translation>
    </message>
    <message>
        <source>Fewest steps in a walk</source>
        <translation>Mínimo de pasos por tramo</translation>
    </message>
    <message>
        <source>File under a patient</source>
        <translation>Asignar a un paciente</translation>
    </message>
    <message>
        <source>File under another patient</source>
        <translation>Asignar a otro paciente</translation>
    </message>
    <message>
        <source>Fill in left_heel and right_heel.</source>
        <translation>Rellene left_heel y right_heel.</translation>
    </message>
    <message>
        <source>Fill in mean, low or high.</source>
        <translation>Rellene mean, low o high.</translation>
    </message>
    <message>
        <source>Filtered V</source>
        <translation>V filtrada</translation>
    </message>
    <message>
        <source>Firm floor</source>
        <translation>Suelo firme</translation>
    </message>
    <message>
        <source>First derivative</source>
        <translation>Primera derivada</translation>
    </message>
    <message>
        <source>First foot</source>
        <translation>Primer pie</translation>
    </message>
    <message>
        <source>First of the walk</source>
        <translation>Primero del tramo</translation>
    </message>
    <message>
        <source>First test</source>
        <translation>Primera prueba</translation>
    </message>
    <message>
        <source>First wavelet derivative: heel strikes at its maxima</source>
        <translation>Primera derivada wavelet: contactos del talón en sus máximos</translation>
    </message>
    <message>
        <source>Fitted to the steps</source>
        <translation>Ajuste a los pasos</translation>
    </message>
    <message>
        <source>Five-times sit-to-stand</source>
        <translation>Levantarse cinco veces</translation>
    </message>
    <message>
        <source>Fixed gap</source>
        <translation>Separación fija</translation>
    </message>
    <message>
        <source>Fixed wavelet width</source>
        <translation>Anchura fija de la wavelet</translation>
    </message>
    <message>
        <source>Flattest AP</source>
        <translation>Pendiente mínima de AP</translation>
    </message>
    <message>
        <source>Foam</source>
        <translation>Espuma</translation>
    </message>
    <message>
        <source>Foot pitch</source>
        <translation>Inclinación del pie</translation>
    </message>
    <message>
        <source>Foot pitch at heel strike</source>
        <translation>Inclinación del pie en el contacto del talón</translation>
    </message>
    <message>
        <source>Foot pitch at toe-off</source>
        <translation>Inclinación del pie en el despegue de los dedos</translation>
    </message>
    <message>
        <source>Foot progr.</source>
        <translation>Progr. pie</translation>
    </message>
    <message>
        <source>Foot progression</source>
        <translation>Progresión del pie</translation>
    </message>
    <message>
        <source>Footswitch</source>
        <translation>Interruptor plantar</translation>
    </message>
    <message>
        <source>Footswitches</source>
        <translation>Interruptores plantares</translation>
    </message>
    <message>
        <source>Footswitches or insoles</source>
        <translation>Interruptores plantares o plantillas</translation>
    </message>
    <message>
        <source>For a study that began with that version, whose speeds are less exact.</source>
        <translation>Para un estudio iniciado con esa versión, cuyas velocidades son menos exactas.</translation>
    </message>
    <message>
        <source>For people with Parkinson's disease. Steps in a freeze are left out of the measures.</source>
        <translation>Para personas con enfermedad de Parkinson. Los pasos durante una congelación se excluyen de las medidas.</translation>
    </message>
    <message>
        <source>For some events (%1) the markers show another foot than the forces' column names.</source>
        <translation>En algunos eventos (%1), los marcadores indican un pie distinto del que indican los nombres de las columnas de fuerza.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: it is of type %2, and types 1 to 4 can be read.</source>
        <translation>Se omitió la plataforma de fuerzas %1: es de tipo %2 y solo pueden leerse los tipos 1 a 4.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its analog channels are not in the file.</source>
        <translation>Se omitió la plataforma de fuerzas %1: sus canales analógicos no están en el archivo.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its calibration matrix is missing.</source>
        <translation>Se omitió la plataforma de fuerzas %1: falta su matriz de calibración.</translation>
    </message>
    <message>
        <source>Force plates</source>
        <translation>Plataformas de fuerzas</translation>
    </message>
    <message>
        <source>Force threshold</source>
        <translation>Umbral de fuerza</translation>
    </message>
    <message>
        <source>Forces by body weight need the body mass. Enter it for the visit (--set mass_kg=).</source>
        <translation>Las fuerzas relativas al peso corporal necesitan ese peso. Introdúzcalo en la visita (--set mass_kg=).</translation>
    </message>
    <message>
        <source>Forward force</source>
        <translation>Fuerza hacia delante</translation>
    </message>
    <message>
        <source>Found from the markers.</source>
        <translation>Obtenido de los marcadores.</translation>
    </message>
    <message>
        <source>Frame %1 is damaged.</source>
        <translation>El fotograma %1 está dañado.</translation>
    </message>
    <message>
        <source>Free some space and try again.</source>
        <translation>Libere espacio e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Free some space on that disk. A week takes up to 1.5 GB.</source>
        <translation>Libere espacio en ese disco. Una semana ocupa hasta 1,5 GB.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <comment>of gait</comment>
        <translation>Congelación</translation>
    </message>
    <message>
        <source>Freezes of a few seconds are mostly missed, and close ones are joined. Add any that you saw.</source>
        <translation>Los episodios de pocos segundos suelen pasarse por alto, y los cercanos se unen. Añada los que haya visto.</translation>
    </message>
    <message>
        <source>Freezing</source>
        <translation>Congelación de la marcha</translation>
    </message>
    <message>
        <source>Freezing can be found only by a sensor on the lower back that takes 25 samples a second or more.</source>
        <translation>La congelación solo puede detectarse con un sensor lumbar que tome 25 muestras por segundo o más.</translation>
    </message>
    <message>
        <source>Freezing episodes</source>
        <translation>Episodios de congelación</translation>
    </message>
    <message>
        <source>Freezing of gait</source>
        <translation>Congelación de la marcha</translation>
    </message>
    <message>
        <source>Freezing was not looked for.</source>
        <translation>No se buscó la congelación de la marcha.</translation>
    </message>
    <message>
        <source>From a lower-back sensor, an asymmetry under %1 s may be the detector's own.</source>
        <translation>Con un sensor lumbar, una asimetría inferior a %1 s puede deberse al propio detector.</translation>
    </message>
    <message>
        <source>From age 65, a time of 15 s or more goes with repeated falls (Buatois 2008).</source>
        <translation>A partir de los 65 años, un tiempo de 15 s o más se asocia a caídas repetidas (Buatois 2008).</translation>
    </message>
    <message>
        <source>From leg length to pendulum length. Del Din 2016 gives no value; the default is ours.</source>
        <translation>Convierte la longitud de la pierna en la del péndulo. Del Din 2016 no da ningún valor; el predeterminado es nuestro.</translation>
    </message>
    <message>
        <source>From the floor to the sensor, standing. It is the pendulum of Godfrey 2015.</source>
        <translation>Del suelo al sensor, de pie. Es el péndulo de Godfrey 2015.</translation>
    </message>
    <message>
        <source>From the sway</source>
        <translation>Según el balanceo</translation>
    </message>
    <message>
        <source>Further warnings, after the list of trials: %1.</source>
        <translation>Más advertencias, tras la lista de ensayos: %1.</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Gait cycle, from heel strike to heel strike</source>
        <translation>Ciclo de la marcha, de contacto a contacto del talón</translation>
    </message>
    <message>
        <source>Gait report</source>
        <translation>Informe de la marcha</translation>
    </message>
    <message>
        <source>Gap between matches</source>
        <translation>Separación entre coincidencias</translation>
    </message>
    <message>
        <source>Gap between maxima</source>
        <translation>Separación entre máximos</translation>
    </message>
    <message>
        <source>Gap between sections</source>
        <translation>Separación entre segmentos</translation>
    </message>
    <message>
        <source>Gap in the data</source>
        <translation>Hueco en los datos</translation>
    </message>
    <message>
        <source>Give %1 to %2.</source>
        <translation>Indique un valor de %1 a %2.</translation>
    </message>
    <message>
        <source>Give 0 to 100 per cent, and values in degrees, N·m/kg, W/kg or body weights.</source>
        <translation>Indique de 0 a 100 por ciento, y valores en grados, N·m/kg, W/kg o pesos corporales.</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation>Indique un valor entre %1 y %2.</translation>
    </message>
    <message>
        <source>Give a whole number.</source>
        <translation>Indique un número entero.</translation>
    </message>
    <message>
        <source>Give angles in degrees and with the signs of Plug-in Gait, where flexion is positive.</source>
        <translation>Indique los ángulos en grados y con los signos de Plug-in Gait, donde la flexión es positiva.</translation>
    </message>
    <message>
        <source>Give each group in the columns sex, age_from and age_to.</source>
        <translation>Indique cada grupo en las columnas sex, age_from y age_to.</translation>
    </message>
    <message>
        <source>Give every event a side, then export again.</source>
        <translation>Asigne un lado a cada evento y exporte de nuevo.</translation>
    </message>
    <message>
        <source>Give it a row for each, with the columns recording and reference.</source>
        <translation>Añada una fila por registro, con las columnas recording y reference.</translation>
    </message>
    <message>
        <source>Give it from 0 to 100 per cent, at least every %1 per cent.</source>
        <translation>Indíquela de 0 a 100 por ciento, al menos cada %1 por ciento.</translation>
    </message>
    <message>
        <source>Give it in metres or centimetres, or leave the cell empty.</source>
        <translation>Indíquela en metros o centímetros, o deje la celda vacía.</translation>
    </message>
    <message>
        <source>Give one curve for both sides, and tell groups apart in the column group.</source>
        <translation>Indique una sola curva para ambos lados y distinga los grupos en la columna group.</translation>
    </message>
    <message>
        <source>Give one file for each heel.</source>
        <translation>Indique un archivo para cada talón.</translation>
    </message>
    <message>
        <source>Give one of them another ID.</source>
        <translation>Asigne otro ID a uno de los dos.</translation>
    </message>
    <message>
        <source>Give the recording of a sensor worn on the heel.</source>
        <translation>Indique el registro de un sensor colocado en el talón.</translation>
    </message>
    <message>
        <source>Give times in seconds from the recording's first sample.</source>
        <translation>Indique los tiempos en segundos desde la primera muestra del registro.</translation>
    </message>
    <message>
        <source>Gravity measures %1 g, so the unit is probably wrong. State it (--units).</source>
        <translation>La gravedad mide %1 g, así que la unidad probablemente es errónea. Indíquela (--units).</translation>
    </message>
    <message>
        <source>Gravity.csv covers another time, so it was not added.</source>
        <translation>Gravity.csv abarca otro periodo, así que no se añadió.</translation>
    </message>
    <message>
        <source>Greatest warp</source>
        <translation>Deformación máxima</translation>
    </message>
    <message>
        <source>Ground reaction forces are divided by this body's weight. It outranks the file's.</source>
        <translation>Las fuerzas de reacción del suelo se dividen por este peso. Prevalece sobre el del archivo.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Group × condition</source>
        <translation>Grupo × condición</translation>
    </message>
    <message>
        <source>Group × system</source>
        <translation>Grupo × sistema</translation>
    </message>
    <message>
        <source>Group, condition</source>
        <translation>Grupo, condición</translation>
    </message>
    <message>
        <source>Half the integral of its squared rate of change. It grows with the time stood.</source>
        <translation>La mitad de la integral del cuadrado de su tasa de cambio. Crece con el tiempo de pie.</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Armónico</translation>
    </message>
    <message>
        <source>Harmonic ratio %1</source>
        <translation>Razón armónica %1</translation>
    </message>
    <message>
        <source>Harmonic ratios</source>
        <translation>Razones armónicas</translation>
    </message>
    <message>
        <source>Harmonics of the stride, %1</source>
        <translation>Armónicos de la zancada, %1</translation>
    </message>
    <message>
        <source>Healthy adults average from 150 m, for women in their seventies, to 218 m, for men in their twenties (PMC5890237).</source>
        <translation>Los adultos sanos recorren de media desde 150 m, las mujeres de 70 a 79 años, hasta 218 m, los hombres de 20 a 29 (PMC5890237).</translation>
    </message>
    <message>
        <source>Heel ahead of pelvis</source>
        <translation>Talón por delante de la pelvis</translation>
    </message>
    <message>
        <source>Heel ahead of the other</source>
        <translation>Talón por delante del otro</translation>
    </message>
    <message>
        <source>Heel and toe markers alone</source>
        <translation>Solo marcadores de talón y punta</translation>
    </message>
    <message>
        <source>Heel height</source>
        <translation>Altura del talón</translation>
    </message>
    <message>
        <source>Heel sensors</source>
        <translation>Sensores de talón</translation>
    </message>
    <message>
        <source>Heel strike</source>
        <translation>Contacto del talón</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <translation>Contacto del talón en</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <comment>before a percentage of peak speed</comment>
        <translation>Contacto del talón en</translation>
    </message>
    <message>
        <source>Heel strike of unknown side</source>
        <translation>Contacto del talón de lado desconocido</translation>
    </message>
    <message>
        <source>Heel strikes</source>
        <translation>Contactos del talón</translation>
    </message>
    <message>
        <source>Heel strikes that lie outside the recording: %1.</source>
        <translation>Contactos del talón fuera del registro: %1.</translation>
    </message>
    <message>
        <source>Heel strikes too close to the one before to be a step: %1.</source>
        <translation>Contactos del talón demasiado próximos al anterior para ser un paso: %1.</translation>
    </message>
    <message>
        <source>Heel strikes: %1 of %2 found, %3 false.</source>
        <translation>Contactos del talón: detectados, %1 de %2; falsos, %3.</translation>
    </message>
    <message>
        <source>Heel templates (Micó-Amigo 2016)</source>
        <translation>Patrones de talón (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Heel-strike timing</source>
        <translation>Instante del contacto del talón</translation>
    </message>
    <message>
        <source>Heel-strike window</source>
        <translation>Ventana del contacto</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Estatura</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Estatura (m)</translation>
    </message>
    <message>
        <source>Hip add.</source>
        <translation>Aduc. cad.</translation>
    </message>
    <message>
        <source>Hip adduction</source>
        <translation>Aducción de cadera</translation>
    </message>
    <message>
        <source>Hip angles</source>
        <translation>Ángulos de la cadera</translation>
    </message>
    <message>
        <source>Hip flex.</source>
        <translation>Flex. cad.</translation>
    </message>
    <message>
        <source>Hip flexion</source>
        <translation>Flexión de cadera</translation>
    </message>
    <message>
        <source>Hip moment</source>
        <translation>Momento de la cadera</translation>
    </message>
    <message>
        <source>Hip moment, frontal</source>
        <translation>Momento de cadera, frontal</translation>
    </message>
    <message>
        <source>Hip moment, sagittal</source>
        <translation>Momento de cadera, sagital</translation>
    </message>
    <message>
        <source>Hip power</source>
        <translation>Potencia de la cadera</translation>
    </message>
    <message>
        <source>Hip rot.</source>
        <translation>Rot. cad.</translation>
    </message>
    <message>
        <source>Hip rotation</source>
        <translation>Rotación de cadera</translation>
    </message>
    <message>
        <source>How far above its idle level a plate or an insole counts as loaded; 20 N is customary.</source>
        <translation>Cuánto debe superar una plataforma o una plantilla su nivel de reposo para considerarse cargada; lo habitual son 20 N.</translation>
    </message>
    <message>
        <source>How far the lower back tilts from its seated position.</source>
        <translation>Cuánto se inclina la zona lumbar respecto a la posición sentada.</translation>
    </message>
    <message>
        <source>How far time warping may move a sample while sections are averaged. Ours: the paper gives no limit. 0 gives the plain mean.</source>
        <translation>Cuánto puede desplazar una muestra la deformación temporal al promediar los segmentos. Valor nuestro: el artículo no fija un límite. Con 0 se obtiene la media simple.</translation>
    </message>
    <message>
        <source>How long after a maximum of V the toe-off is sought. The paper's value.</source>
        <translation>Durante cuánto tiempo después de un máximo de V se busca el despegue de los dedos. Valor del artículo.</translation>
    </message>
    <message>
        <source>How long before a maximum of V the heel strike is sought. The paper's value.</source>
        <translation>Durante cuánto tiempo antes de un máximo de V se busca el contacto del talón. Valor del artículo.</translation>
    </message>
    <message>
        <source>How much less distance the last minute has than the first. It is negative for speeding up.</source>
        <translation>Cuánta menos distancia tiene el último minuto que el primero. Es negativo si se acelera.</translation>
    </message>
    <message>
        <source>How much of the template lies before the heel strike. The paper has %1 %.</source>
        <translation>Qué parte del patrón queda antes del contacto del talón. El artículo usa el %1 %.</translation>
    </message>
    <message>
        <source>How much that cadence changes if a step is one sample longer.</source>
        <translation>Cuánto cambia esa cadencia si un paso dura una muestra más.</translation>
    </message>
    <message>
        <source>How to read the tables</source>
        <translation>Cómo leer las tablas</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>Cómo leer esto</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>ICC(2,1) (95 % CI)</source>
        <translation>ICC(2,1) (IC 95 %)</translation>
    </message>
    <message>
        <source>ICC(2,k) (95 % CI)</source>
        <translation>ICC(2,k) (IC 95 %)</translation>
    </message>
    <message>
        <source>ICC(3,1) (95 % CI)</source>
        <translation>ICC(3,1) (IC 95 %)</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>If given, the SD of the wavelet at every cadence. 0.10 to 0.14 s suit usual walking.</source>
        <translation>Si se indica, es la DE de la wavelet con cualquier cadencia. De 0,10 a 0,14 s es adecuado para la marcha habitual.</translation>
    </message>
    <message>
        <source>If given, the least gap between maxima of V at every cadence. The paper has 0.35 s.</source>
        <translation>Si se indica, es la separación mínima entre máximos de V con cualquier cadencia. El artículo usa 0,35 s.</translation>
    </message>
    <message>
        <source>If it holds acceleration, choose the signals by name or number (on the command line, --columns X,Y,Z).</source>
        <translation>Si contiene aceleración, elija las señales por nombre o número (en la línea de comandos, --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If it is from the trunk, these results are wrong: open it by itself.</source>
        <translation>Si es del tronco, estos resultados son erróneos: ábralo por separado.</translation>
    </message>
    <message>
        <source>If it is known, sides alternate from the first strike of each walk (Godfrey 2015).</source>
        <translation>Si se conoce, los lados se alternan desde el primer contacto de cada tramo (Godfrey 2015).</translation>
    </message>
    <message>
        <source>If it is on a network drive, connect the drive and start again.</source>
        <translation>Si está en una unidad de red, conecte la unidad y vuelva a iniciar el programa.</translation>
    </message>
    <message>
        <source>If it stands for a missing value, leave the cell empty.</source>
        <translation>Si representa un valor ausente, deje la celda vacía.</translation>
    </message>
    <message>
        <source>If that is wrong, so are step times and their asymmetry; strides are not affected.</source>
        <translation>Si no es así, los tiempos de paso y su asimetría son erróneos; las zancadas no se ven afectadas.</translation>
    </message>
    <message>
        <source>If the file holds raw acceleration, choose its columns by name or number (on the command line, --columns TIME,X,Y,Z or --columns X,Y,Z).</source>
        <translation>Si el archivo contiene aceleración en bruto, elija sus columnas por nombre o número (en la línea de comandos, --columns TIME,X,Y,Z o --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If this is a real recording, unpack it first or export it again.</source>
        <translation>Si es un registro real, descomprímalo antes o expórtelo de nuevo.</translation>
    </message>
    <message>
        <source>If two recordings were joined, export them separately.</source>
        <translation>Si se unieron dos registros, expórtelos por separado.</translation>
    </message>
    <message>
        <source>If two recordings were joined, split the file at this line.</source>
        <translation>Si se unieron dos registros, divida el archivo en esta línea.</translation>
    </message>
    <message>
        <source>If two trials were joined, split the file at this line. If the rows were sorted, export the trial again.</source>
        <translation>Si se unieron dos ensayos, divida el archivo en esta línea. Si se reordenaron las filas, exporte de nuevo el ensayo.</translation>
    </message>
    <message>
        <source>If you saw which foot struck first, each walk starts with it and the sides alternate from there, as in Godfrey 2015.</source>
        <translation>Si vio qué pie contactó primero, cada tramo empieza con él y los lados se alternan a partir de ahí, como en Godfrey 2015.</translation>
    </message>
    <message>
        <source>Import the recording again, or restore a backup.</source>
        <translation>Importe de nuevo el registro o restaure una copia de seguridad.</translation>
    </message>
    <message>
        <source>In COPD, under 350 m counts as a poor performance (PMC5008602).</source>
        <translation>En la EPOC, menos de 350 m se considera un rendimiento bajo (PMC5008602).</translation>
    </message>
    <message>
        <source>In MATLAB, save it again with the option -v7.</source>
        <translation>En MATLAB, guárdelo de nuevo con la opción -v7.</translation>
    </message>
    <message>
        <source>In Parkinson's disease, 11.5 s best tells those who fall from those who do not (PMC4144326).</source>
        <translation>En la enfermedad de Parkinson, 11,5 s es lo que mejor distingue a quienes se caen de quienes no (PMC4144326).</translation>
    </message>
    <message>
        <source>In no step does the trunk rise and fall as in walking.</source>
        <translation>En ningún paso sube y baja el tronco como en la marcha.</translation>
    </message>
    <message>
        <source>In older adults, a usual speed under 1 m/s goes with more disability and hospital stays (Cesari 2005).</source>
        <translation>En personas mayores, una velocidad habitual inferior a 1 m/s se asocia a más discapacidad e ingresos hospitalarios (Cesari 2005).</translation>
    </message>
    <message>
        <source>In the clinic and at home</source>
        <translation>En la clínica y en casa</translation>
    </message>
    <message>
        <source>In the file:</source>
        <translation>En el archivo:</translation>
    </message>
    <message>
        <source>In this GENEActiv file, commas are both the separator and the decimal mark.</source>
        <translation>En este archivo de GENEActiv, la coma es a la vez separador de celdas y signo decimal.</translation>
    </message>
    <message>
        <source>In this database:</source>
        <translation>En esta base de datos:</translation>
    </message>
    <message>
        <source>Initial double support</source>
        <translation>Doble apoyo inicial</translation>
    </message>
    <message>
        <source>Inverted footswitches</source>
        <translation>Interruptores invertidos</translation>
    </message>
    <message>
        <source>Is it the same person?</source>
        <translation>¿Es la misma persona?</translation>
    </message>
    <message>
        <source>It applies where there is a gyroscope. The default is from El-Gohary et al. 2014.</source>
        <translation>Se aplica si hay giroscopio. El valor predeterminado es de El-Gohary et al. 2014.</translation>
    </message>
    <message>
        <source>It belongs to another test.</source>
        <translation>Pertenece a otra prueba.</translation>
    </message>
    <message>
        <source>It fits almost as well at another place.</source>
        <translation>Encaja casi igual de bien en otra posición.</translation>
    </message>
    <message>
        <source>It fits little better than any walk at this pace would.</source>
        <translation>Encaja poco mejor que cualquier otro tramo a este ritmo.</translation>
    </message>
    <message>
        <source>It fits the sensor's steps badly even at its best place. Check that the two files are of the same walk.</source>
        <translation>Encaja mal con los pasos del sensor incluso en su mejor posición. Compruebe que los dos archivos son del mismo tramo de marcha.</translation>
    </message>
    <message>
        <source>It goes from a chair to a turn and back.</source>
        <translation>El recorrido va de una silla a un giro y de vuelta.</translation>
    </message>
    <message>
        <source>It has a warning that puts its values in doubt.</source>
        <translation>Tiene un aviso que pone en duda sus valores.</translation>
    </message>
    <message>
        <source>It has no results of a test.</source>
        <translation>No tiene resultados de ninguna prueba.</translation>
    </message>
    <message>
        <source>It is a backup. To work with it, open the lab's database and restore it.</source>
        <translation>Es una copia de seguridad. Para trabajar con ella, abra la base de datos del laboratorio y restaure la copia.</translation>
    </message>
    <message>
        <source>It is a copy of another recording in the study.</source>
        <translation>Es una copia de otro registro del estudio.</translation>
    </message>
    <message>
        <source>It is not known how much daily life differs from one week to the next.</source>
        <translation>No se sabe cuánto varía la vida diaria de una semana a otra.</translation>
    </message>
    <message>
        <source>It is not known how much this differs from one test to the next.</source>
        <translation>No se sabe cuánto varía esto de una prueba a otra.</translation>
    </message>
    <message>
        <source>It is stored with another date or other conditions, which stay as they are.</source>
        <translation>Está guardado con otra fecha u otras condiciones, que no cambian.</translation>
    </message>
    <message>
        <source>It is the mean of healthy adults at a comfortable pace, not a normal range, and may not suit short walks or walks with a turn.</source>
        <translation>Es la media de adultos sanos a un ritmo cómodo, no un rango de normalidad, y puede no ser aplicable a tramos cortos o con giro.</translation>
    </message>
    <message>
        <source>It is unclear which way the sensor faced, so left and right may be swapped. State the axes if you know them.</source>
        <translation>No está claro hacia dónde miraba el sensor, así que izquierda y derecha pueden estar invertidas. Indique los ejes si los conoce.</translation>
    </message>
    <message>
        <source>It needs %1 strides without a break, and the longest series has %2.</source>
        <translation>Se necesitan %1 zancadas sin interrupción, y la serie más larga tiene %2.</translation>
    </message>
    <message>
        <source>It needs a column named measure, and one or more of mean, low and high.</source>
        <translation>Necesita una columna llamada measure y al menos una de estas: mean, low y high.</translation>
    </message>
    <message>
        <source>It needs a gyroscope in the sensors on the feet.</source>
        <translation>Se necesita un giroscopio en los sensores de los pies.</translation>
    </message>
    <message>
        <source>It needs a gyroscope on the lower back.</source>
        <translation>Se necesita un giroscopio en la zona lumbar.</translation>
    </message>
    <message>
        <source>It needs a sensor with a gyroscope on each foot.</source>
        <translation>Se necesita un sensor con giroscopio en cada pie.</translation>
    </message>
    <message>
        <source>It needs an accelerometer on the lower back.</source>
        <translation>Se necesita un acelerómetro en la zona lumbar.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that moves on this axis.</source>
        <translation>Se necesitan cuatro pasos seguidos, con una señal que varíe en este eje.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that repeats.</source>
        <translation>Se necesitan cuatro pasos seguidos, con una señal que se repita.</translation>
    </message>
    <message>
        <source>It needs joint angles over a whole gait cycle.</source>
        <translation>Necesita ángulos articulares de un ciclo de marcha completo.</translation>
    </message>
    <message>
        <source>It needs normal curves for the patient's age. Add them under “Normal curves” (--norms).</source>
        <translation>Necesita curvas normales para la edad del paciente. Añádalas en «Curvas normales» (--norms).</translation>
    </message>
    <message>
        <source>It needs steps with a lower-back signal, the feet's positions, a belt speed or a timed distance.</source>
        <translation>Se necesitan pasos con señal lumbar, la posición de los pies, la velocidad de la cinta o una distancia cronometrada.</translation>
    </message>
    <message>
        <source>It needs the columns curve, percent, mean and sd, and for several groups the column group.</source>
        <translation>Necesita las columnas curve, percent, mean y sd y, para varios grupos, la columna group.</translation>
    </message>
    <message>
        <source>It needs the feet recorded at %1 Hz or more.</source>
        <translation>Se necesita registrar los pies a %1 Hz o más.</translation>
    </message>
    <message>
        <source>It needs the step period of the autocorrelation.</source>
        <translation>Se necesita el periodo de paso de la autocorrelación.</translation>
    </message>
    <message>
        <source>It needs two steps in a row, with a signal that moves.</source>
        <translation>Se necesitan dos pasos seguidos, con una señal que varíe.</translation>
    </message>
    <message>
        <source>It needs walks at three or more different speeds.</source>
        <translation>Se necesitan tramos a tres o más velocidades distintas.</translation>
    </message>
    <message>
        <source>It rests on a faint rise or sitting down that has not been checked.</source>
        <translation>Se basa en un movimiento débil de levantarse o sentarse que no se ha comprobado.</translation>
    </message>
    <message>
        <source>It scales the estimate of step length. The papers' pendulum is 0.53 of it (Del Din 2016).</source>
        <translation>Escala la estimación de la longitud del paso. El péndulo de los artículos es 0,53 veces este valor (Del Din 2016).</translation>
    </message>
    <message>
        <source>It was imported before curves were read. To read them, confirm “Names in the file”.</source>
        <translation>Se importó antes de que se leyeran las curvas. Para leerlas, confirme «Nombres del archivo».</translation>
    </message>
    <message>
        <source>It was measured with other equipment, methods or settings than the person's first test.</source>
        <translation>Se midió con equipos, métodos o ajustes distintos de los de la primera prueba de la persona.</translation>
    </message>
    <message>
        <source>Its F (df)</source>
        <translation>Su F (gl)</translation>
    </message>
    <message>
        <source>Its cut-offs are for men and women of a known age from 60 to 94 (CDC STEADI).</source>
        <translation>Sus puntos de corte son para hombres y mujeres de edad conocida, de 60 a 94 años (CDC STEADI).</translation>
    </message>
    <message>
        <source>Joint angles</source>
        <translation>Ángulos articulares</translation>
    </message>
    <message>
        <source>Judged from the acceleration alone, as there is no gyroscope.</source>
        <translation>Estimado solo con la aceleración, al no haber giroscopio.</translation>
    </message>
    <message>
        <source>Keep the earlier corrections</source>
        <translation>Conservar las correcciones anteriores</translation>
    </message>
    <message>
        <source>Kind of reference</source>
        <translation>Tipo de referencia</translation>
    </message>
    <message>
        <source>Knee adduction</source>
        <translation>Aducción de rodilla</translation>
    </message>
    <message>
        <source>Knee angles</source>
        <translation>Ángulos de la rodilla</translation>
    </message>
    <message>
        <source>Knee flex.</source>
        <translation>Flex. rod.</translation>
    </message>
    <message>
        <source>Knee flexion</source>
        <translation>Flexión de rodilla</translation>
    </message>
    <message>
        <source>Knee moment</source>
        <translation>Momento de la rodilla</translation>
    </message>
    <message>
        <source>Knee moment, frontal</source>
        <translation>Momento de rodilla, frontal</translation>
    </message>
    <message>
        <source>Knee moment, sagittal</source>
        <translation>Momento de rodilla, sagital</translation>
    </message>
    <message>
        <source>Knee power</source>
        <translation>Potencia de la rodilla</translation>
    </message>
    <message>
        <source>Knee rotation</source>
        <translation>Rotación de rodilla</translation>
    </message>
    <message>
        <source>Known offset</source>
        <translation>Desfase conocido</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left, one letter</comment>
        <translation>I</translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation>Retardo (s)</translation>
    </message>
    <message>
        <source>Last test</source>
        <translation>Última prueba</translation>
    </message>
    <message>
        <source>Lead</source>
        <comment>the part of a template before its event</comment>
        <translation>Margen previo</translation>
    </message>
    <message>
        <source>Lean while rising</source>
        <translation>Inclinación al levantarse</translation>
    </message>
    <message>
        <source>Leave out at the end</source>
        <translation>Omitir al final</translation>
    </message>
    <message>
        <source>Leave out at the start</source>
        <translation>Omitir al inicio</translation>
    </message>
    <message>
        <source>Leave out first event and last step</source>
        <translation>Omitir primer evento y último paso</translation>
    </message>
    <message>
        <source>Leave out turns</source>
        <translation>Omitir los giros</translation>
    </message>
    <message>
        <source>Leave trial %1 out of the results</source>
        <translation>Excluir el ensayo %1 de los resultados</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierdo</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>side of the body</comment>
        <translation>Izquierdo</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Izquierda y derecha</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: iPhones reverse the signs of acceleration, and this file does not say whether it has them. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>Puede que izquierda y derecha estén invertidas: los iPhone invierten los signos de la aceleración, y este archivo no indica si es su caso. Compruebe un paso cuyo lado conozca y, si es erróneo, cambie todos los lados.</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: the gyroscope turns the opposite way to the accelerometer, as when an axis has been reversed. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>Puede que izquierda y derecha estén invertidas: el giroscopio gira en sentido contrario al acelerómetro, como cuando se ha invertido un eje. Compruebe un paso cuyo lado conozca y, si es erróneo, cambie todos los lados.</translation>
    </message>
    <message>
        <source>Left foot</source>
        <translation>Pie izquierdo</translation>
    </message>
    <message>
        <source>Left foot on the mat</source>
        <translation>Pie izquierdo en el pasillo</translation>
    </message>
    <message>
        <source>Left heel</source>
        <translation>Talón izquierdo</translation>
    </message>
    <message>
        <source>Left heel strike</source>
        <translation>Contacto del talón izquierdo</translation>
    </message>
    <message>
        <source>Left heel, total acceleration</source>
        <translation>Talón izquierdo, aceleración total</translation>
    </message>
    <message>
        <source>Left out of the results</source>
        <translation>Excluido de los resultados</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Se omite: %1</translation>
    </message>
    <message>
        <source>Left toe-off</source>
        <translation>Despegue del pie izquierdo</translation>
    </message>
    <message>
        <source>Leg length</source>
        <translation>Longitud de la pierna</translation>
    </message>
    <message>
        <source>Leg length factor</source>
        <translation>Factor de longitud de la pierna</translation>
    </message>
    <message>
        <source>Lift the signature first.</source>
        <translation>Retire antes la firma.</translation>
    </message>
    <message>
        <source>Lift the signature from the visit of %1</source>
        <translation>Retirar la firma de la visita del %1</translation>
    </message>
    <message>
        <source>Limits in %</source>
        <translation>Límites en %</translation>
    </message>
    <message>
        <source>Limits of agreement</source>
        <translation>Límites de concordancia</translation>
    </message>
    <message>
        <source>Line %1 has the same recording and reference, which would count twice.</source>
        <translation>La línea %1 tiene el mismo registro y la misma referencia, que contarían dos veces.</translation>
    </message>
    <message>
        <source>Line up the video “%1” to start at %2 s</source>
        <translation>Alinear el vídeo «%1» para que empiece en %2 s</translation>
    </message>
    <message>
        <source>LoA %</source>
        <translation>LdC %</translation>
    </message>
    <message>
        <source>Longest freeze</source>
        <translation>Congelación más larga</translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation>Paso más prolongado</translation>
    </message>
    <message>
        <source>Look at its report again, then sign.</source>
        <translation>Vuelva a mirar su informe y después firme.</translation>
    </message>
    <message>
        <source>Look at their changes, then make yours again.</source>
        <translation>Revise los cambios de esa persona y vuelva a hacer el suyo.</translation>
    </message>
    <message>
        <source>Look for freezing</source>
        <translation>Buscar congelación de la marcha</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation>Confianza baja</translation>
    </message>
    <message>
        <source>Low confidence: the signal is unlike what the method was made for. Check the events before relying on any value.</source>
        <translation>Confianza baja: la señal no se parece a aquellas para las que se diseñó el método. Compruebe los eventos antes de fiarse de cualquier valor.</translation>
    </message>
    <message>
        <source>Low-pass filter</source>
        <translation>Filtro de paso bajo</translation>
    </message>
    <message>
        <source>Lower back</source>
        <translation>Zona lumbar</translation>
    </message>
    <message>
        <source>Lower limit (95 % CI)</source>
        <translation>Límite inferior (IC 95 %)</translation>
    </message>
    <message>
        <source>Lowest markers</source>
        <translation>Marcadores más bajos</translation>
    </message>
    <message>
        <source>Lowest peak</source>
        <translation>Pico mínimo</translation>
    </message>
    <message>
        <source>Lying</source>
        <translation>Acostado</translation>
    </message>
    <message>
        <source>Lying a day</source>
        <translation>Tiempo acostado al día</translation>
    </message>
    <message>
        <source>ML</source>
        <translation>ML</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (derecha)</translation>
    </message>
    <message>
        <source>Made by hand</source>
        <comment>kind of backup</comment>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Resultados principales</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Masculino</translation>
    </message>
    <message>
        <source>Manual edits</source>
        <translation>Modificaciones manuales</translation>
    </message>
    <message>
        <source>Many steps are left out because a strike is missing or on the wrong side.</source>
        <translation>Se omiten muchos pasos porque un contacto falta o está en el lado equivocado.</translation>
    </message>
    <message>
        <source>Many strides have no length.</source>
        <translation>Muchas zancadas no tienen longitud.</translation>
    </message>
    <message>
        <source>Mark 10 m, with 2 m more at each end to speed up and slow down. Time the walk from mark to mark. If you time another distance, enter it.</source>
        <translation>Marque 10 m, con 2 m más en cada extremo para acelerar y frenar. Cronometre de marca a marca. Si cronometra otra distancia, introdúzcala.</translation>
    </message>
    <message>
        <source>Mark a phase: %1</source>
        <translation>Marcar una fase: %1</translation>
    </message>
    <message>
        <source>Mark a walk: %1</source>
        <translation>Marcar un tramo: %1</translation>
    </message>
    <message>
        <source>Mark as reviewed in gaitdesk %1</source>
        <translation>Marcar como revisada en gaitdesk %1</translation>
    </message>
    <message>
        <source>Marker smoothing</source>
        <translation>Suavizado de marcadores</translation>
    </message>
    <message>
        <source>Markers are hidden for a stride or more, first near %1 s. No step is measured there.</source>
        <translation>Hay marcadores ocultos durante una zancada o más, por primera vez cerca de %1 s. Ahí no se mide ningún paso.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Mass: give 5 to 400 kg, or leave it empty.</source>
        <translation>Peso: indique de 5 a 400 kg, o déjelo vacío.</translation>
    </message>
    <message>
        <source>Match (no unit)</source>
        <translation>Coincidencia (sin unidad)</translation>
    </message>
    <message>
        <source>Match within</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Emparejados</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Mean acceleration</source>
        <translation>Aceleración media</translation>
    </message>
    <message>
        <source>Mean amplitude (m/s²)</source>
        <translation>Amplitud media (m/s²)</translation>
    </message>
    <message>
        <source>Mean of both</source>
        <translation>Media de ambos</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>Media ± DE</translation>
    </message>
    <message>
        <source>Means and differences</source>
        <translation>Medias y diferencias</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Measure as gaitdesk 0.1 did</source>
        <translation>Medir como gaitdesk 0.1</translation>
    </message>
    <message>
        <source>Measure at 50 Hz</source>
        <translation>Medir a 50 Hz</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Medial force</source>
        <translation>Fuerza medial</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Filtro de mediana</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionar</translation>
    </message>
    <message>
        <source>Merge a patient file</source>
        <translation>Fusionar un archivo de paciente</translation>
    </message>
    <message>
        <source>Merging the patient file…</source>
        <translation>Fusionando el archivo de paciente…</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>No detectados</translation>
    </message>
    <message>
        <source>Missed by the sensor</source>
        <translation>No detectados por el sensor</translation>
    </message>
    <message>
        <source>Missed heel strike</source>
        <translation>Contacto del talón no detectado</translation>
    </message>
    <message>
        <source>Missing toe-off</source>
        <translation>Falta el despegue</translation>
    </message>
    <message>
        <source>Moments, powers and forces</source>
        <translation>Momentos, potencias y fuerzas</translation>
    </message>
    <message>
        <source>Most of the reference's heel strikes have no match. Check the offset, and that the two files are of the same walk.</source>
        <translation>La mayoría de los contactos del talón de la referencia no tienen pareja. Compruebe el desfase y que los dos archivos son del mismo tramo de marcha.</translation>
    </message>
    <message>
        <source>Most stored events lie outside the frames, so the two may not be on one clock. Check the events against the signals.</source>
        <translation>La mayoría de los eventos guardados quedan fuera de los fotogramas, así que quizá no compartan reloj. Compruebe los eventos con las señales.</translation>
    </message>
    <message>
        <source>Motion capture</source>
        <translation>Captura de movimiento</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Colocación</translation>
    </message>
    <message>
        <source>Move a phase: %1</source>
        <translation>Mover una fase: %1</translation>
    </message>
    <message>
        <source>Move by %1 ms: %2</source>
        <translation>Mover %1 ms: %2</translation>
    </message>
    <message>
        <source>Movement Analysis Profile</source>
        <translation>Movement Analysis Profile</translation>
    </message>
    <message>
        <source>Muscle activity</source>
        <translation>Actividad muscular</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Name %1 “%2”</source>
        <translation>Nombrar %1 como «%2»</translation>
    </message>
    <message>
        <source>Name every column, and put quotes around cells that hold the separator.</source>
        <translation>Dé nombre a todas las columnas y ponga entre comillas las celdas que contengan el separador.</translation>
    </message>
    <message>
        <source>New &amp;ID for the patient in the file:</source>
        <translation>Nuevo &amp;ID para el paciente del archivo:</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No case has %1 “%2” together with %3 “%4”, and the tests need every combination.</source>
        <translation>Ningún caso tiene %1 «%2» junto con %3 «%4», y las pruebas necesitan todas las combinaciones.</translation>
    </message>
    <message>
        <source>No change beyond normal variation was found since %1.</source>
        <translation>No se halló ningún cambio más allá de la variación normal desde el %1.</translation>
    </message>
    <message>
        <source>No clean contact</source>
        <translation>Sin apoyo limpio</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sin fecha</translation>
    </message>
    <message>
        <source>No day is valid: that takes over 12 hours of wear between 7:00 and 22:00.</source>
        <translation>Ningún día es válido: hacen falta más de 12 horas de uso entre las 7:00 y las 22:00.</translation>
    </message>
    <message>
        <source>No events match.</source>
        <translation>No hay eventos emparejados.</translation>
    </message>
    <message>
        <source>No foot marker confirms some plate events (%1), so a partial contact could pass unnoticed.</source>
        <translation>Algunos eventos de plataforma (%1) no los confirma ningún marcador del pie, así que un apoyo parcial podría pasar inadvertido.</translation>
    </message>
    <message>
        <source>No heel strike was found in this reference.</source>
        <translation>No se encontró ningún contacto del talón en esta referencia.</translation>
    </message>
    <message>
        <source>No heel strikes were compared.</source>
        <translation>No se comparó ningún contacto del talón.</translation>
    </message>
    <message>
        <source>No height was given, so an adult of usual height is assumed.</source>
        <translation>No se indicó la estatura, así que se supone un adulto de estatura habitual.</translation>
    </message>
    <message>
        <source>No height was given.</source>
        <translation>No se indicó la estatura.</translation>
    </message>
    <message>
        <source>No heights were given.</source>
        <translation>No se indicaron estaturas.</translation>
    </message>
    <message>
        <source>No known backup holds it.</source>
        <translation>Ninguna copia de seguridad conocida lo contiene.</translation>
    </message>
    <message>
        <source>No main measure lies outside its normal band.</source>
        <translation>Ninguna medida principal queda fuera de su rango normal.</translation>
    </message>
    <message>
        <source>No marker has one of the usual names of a heel.</source>
        <translation>Ningún marcador tiene uno de los nombres habituales del talón.</translation>
    </message>
    <message>
        <source>No marker “%1” is seen in this file.</source>
        <translation>En este archivo no se ve ningún marcador «%1».</translation>
    </message>
    <message>
        <source>No markers have the usual names of the pelvis. The method “feet” needs none.</source>
        <translation>Ningún marcador tiene los nombres habituales de la pelvis. El método «feet» no los necesita.</translation>
    </message>
    <message>
        <source>No matched event has a side in both systems.</source>
        <translation>Ningún evento emparejado tiene lado en ambos sistemas.</translation>
    </message>
    <message>
        <source>No method can find events in it; choose another file.</source>
        <translation>Ningún método puede detectar eventos en él; elija otro archivo.</translation>
    </message>
    <message>
        <source>No other change is beyond normal variation.</source>
        <translation>Ningún otro cambio supera la variación normal.</translation>
    </message>
    <message>
        <source>No phases were looked for, or there is no walk to go by.</source>
        <translation>No se buscaron fases, o no hay ninguna marcha que sirva de guía.</translation>
    </message>
    <message>
        <source>No phases were looked for. Find the steps again to get them.</source>
        <translation>No se buscaron fases. Detecte de nuevo los pasos para obtenerlas.</translation>
    </message>
    <message>
        <source>No quiet standing was found.</source>
        <translation>No se detectó ningún periodo de pie en quietud.</translation>
    </message>
    <message>
        <source>No reference event lies inside the recording.</source>
        <translation>Ningún evento de la referencia cae dentro del registro.</translation>
    </message>
    <message>
        <source>No rise, walk and sitting down were found in a row. Mark any that was missed.</source>
        <translation>No se detectó la secuencia de levantarse, caminar y sentarse. Marque lo que falte.</translation>
    </message>
    <message>
        <source>No side</source>
        <translation>Sin lado</translation>
    </message>
    <message>
        <source>No sitting down follows the fifth rise, so the time ends on standing.</source>
        <translation>La persona no se sienta tras el quinto levantamiento, así que el tiempo termina de pie.</translation>
    </message>
    <message>
        <source>No steps were found from %1 s to %2 s: the walk is too short or its signal too flat.</source>
        <translation>No se encontraron pasos de %1 s a %2 s: el tramo es demasiado corto o su señal, demasiado plana.</translation>
    </message>
    <message>
        <source>No steps were found in this recording.</source>
        <translation>No se encontraron pasos en este registro.</translation>
    </message>
    <message>
        <source>No steps were found.</source>
        <translation>No se encontraron pasos.</translation>
    </message>
    <message>
        <source>No three columns are named as the axes of an accelerometer. The columns are: %1.</source>
        <translation>No hay tres columnas con nombres de ejes de acelerómetro. Las columnas son: %1.</translation>
    </message>
    <message>
        <source>No three signals of this EDF file are named as the axes of an accelerometer. The signals are: %1.</source>
        <translation>En este archivo EDF no hay tres señales con nombres de ejes de acelerómetro. Las señales son: %1.</translation>
    </message>
    <message>
        <source>No time was given for the distance, so it is that of the walks as marked.</source>
        <translation>No se indicó el tiempo de la distancia, así que se usa el de los tramos tal como están marcados.</translation>
    </message>
    <message>
        <source>No timed distance was given.</source>
        <translation>No se indicó ninguna distancia cronometrada.</translation>
    </message>
    <message>
        <source>No turn was found.</source>
        <translation>No se detectó ningún giro.</translation>
    </message>
    <message>
        <source>No two successive heel strikes were found by both systems.</source>
        <translation>No hay dos contactos del talón sucesivos detectados por ambos sistemas.</translation>
    </message>
    <message>
        <source>No unit is stated and there is no gravity to tell it by, so %1 is assumed. If that is wrong, state the unit (--units).</source>
        <translation>No se indica la unidad y no hay gravedad que permita deducirla, así que se supone %1. Si no es correcto, indique la unidad (--units).</translation>
    </message>
    <message>
        <source>No unit is stated, and the values, at about %1, do not show gravity as 1 g or 9.8 m/s². They may be raw counts, or not acceleration.</source>
        <translation>No se indica la unidad y los valores, en torno a %1, no muestran la gravedad como 1 g ni como 9,8 m/s². Pueden ser cuentas en bruto o no ser aceleración.</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so %2 is taken to be 1 g. If that is wrong, state the scale (--scale).</source>
        <translation>No se indica ninguna unidad. La gravedad mide %1, así que se toma %2 como 1 g. Si no es así, indique la escala (--scale).</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so the values are taken to be in mg.</source>
        <translation>No se indica la unidad. La gravedad mide %1, así que se supone que los valores están en mg.</translation>
    </message>
    <message>
        <source>No value of the tester's was entered to set it beside.</source>
        <translation>No se introdujo ningún valor del examinador con el que compararlo.</translation>
    </message>
    <message>
        <source>No walk of four steps or more was found. If there is one, give its start and end.</source>
        <translation>No se encontró ningún tramo de cuatro pasos o más. Si hay alguno, indique su inicio y su final.</translation>
    </message>
    <message>
        <source>No walk was found. Times are in seconds.</source>
        <translation>No se encontró ningún tramo de marcha. Los tiempos están en segundos.</translation>
    </message>
    <message>
        <source>No walking was found.</source>
        <translation>No se detectó marcha.</translation>
    </message>
    <message>
        <source>Nobody in the study has two tests of the same kind and conditions.</source>
        <translation>Nadie en el estudio tiene dos pruebas del mismo tipo y condiciones.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 m/s.</source>
        <translation>Nadie camina a %1 m/s.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 steps a minute.</source>
        <translation>Nadie camina a %1 pasos por minuto.</translation>
    </message>
    <message>
        <source>Nobody walks with steps of %1 m.</source>
        <translation>Nadie camina con pasos de %1 m.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>spans</comment>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>None measured</source>
        <translation>Ninguna medida obtenida</translation>
    </message>
    <message>
        <source>None of the file's %1 accelerometers is labelled as the lower back's, so none was read. To read one, choose it (--part).</source>
        <translation>Ninguno de los %1 acelerómetros del archivo está etiquetado como lumbar, así que no se leyó ninguno. Para leer uno, elíjalo (--part).</translation>
    </message>
    <message>
        <source>None of the files, sheets or arrays in this file is a recording that gaitdesk reads.</source>
        <translation>Ninguno de los archivos, hojas o matrices de este archivo es un registro que gaitdesk pueda leer.</translation>
    </message>
    <message>
        <source>None of the study's sessions could be compared.</source>
        <translation>No se pudo comparar ninguna de las sesiones del estudio.</translation>
    </message>
    <message>
        <source>None of the visit's trials came from a C3D file.</source>
        <translation>Ningún ensayo de la visita procede de un archivo C3D.</translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>the band of healthy people</comment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Normal band: %1. %2</source>
        <translation>Rango normal: %1. %2</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Curvas normales</translation>
    </message>
    <message>
        <source>Normal variation reaches %1, going by %2.</source>
        <translation>La variación normal llega a %1; fuente: %2.</translation>
    </message>
    <message>
        <source>Not all nine angles have a whole cycle without a gap.</source>
        <translation>No todos los nueve ángulos tienen un ciclo completo sin huecos.</translation>
    </message>
    <message>
        <source>Not compared: %1. %2</source>
        <translation>Sin comparar: %1. %2</translation>
    </message>
    <message>
        <source>Not filed under a patient</source>
        <translation>Sin asignar a un paciente</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Sin valorar</translation>
    </message>
    <message>
        <source>Not judged: the reference was not looking</source>
        <translation>Sin evaluar: la referencia no medía</translation>
    </message>
    <message>
        <source>Not judged: the sensor was not recording</source>
        <translation>Sin evaluar: el sensor no registraba</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Se desconoce</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Sin situar</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Sin revisar</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Sin firmar</translation>
    </message>
    <message>
        <source>Not worn</source>
        <translation>Sin llevar puesto</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>En esta visita no se midió nada.</translation>
    </message>
    <message>
        <source>Odd</source>
        <comment>harmonics</comment>
        <translation>Impares</translation>
    </message>
    <message>
        <source>Of %1 stretches of walking, %2 are shown, evenly spread.</source>
        <translation>De %1 fragmentos de marcha se muestran %2, repartidos uniformemente.</translation>
    </message>
    <message>
        <source>Of each step</source>
        <translation>De cada paso</translation>
    </message>
    <message>
        <source>Of each walk. Del Din 2016 leaves out 4, which miss its walkway.</source>
        <translation>De cada tramo. Del Din 2016 omite 4, que quedan fuera de su pasillo instrumentado.</translation>
    </message>
    <message>
        <source>Of two heel strikes that are closer, one is spurious. The papers' value.</source>
        <translation>De dos contactos del talón más próximos que esto, uno es espurio. Valor de los artículos.</translation>
    </message>
    <message>
        <source>Of two matches that are closer, the poorer is dropped. The paper's value.</source>
        <translation>De dos coincidencias más próximas que esto, se descarta la peor. Valor del artículo.</translation>
    </message>
    <message>
        <source>Of two maxima of V that are closer, the lower is dropped. Ours: the paper's 0.35 s as a share of its walkers' step.</source>
        <translation>De dos máximos de V más próximos que esto, se descarta el menor. Valor nuestro: los 0,35 s del artículo como proporción del paso de sus participantes.</translation>
    </message>
    <message>
        <source>Off medication</source>
        <translation>Sin medicación (OFF)</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Desfase (s)</translation>
    </message>
    <message>
        <source>Older adults who cannot stand in tandem for 10 s are at risk of falling (CDC STEADI).</source>
        <translation>Las personas mayores que no aguantan 10 s en tándem tienen riesgo de caídas (CDC STEADI).</translation>
    </message>
    <message>
        <source>Older adults who take 12 s or more are at risk of falling (CDC STEADI).</source>
        <translation>Las personas mayores que tardan 12 s o más tienen riesgo de caídas (CDC STEADI).</translation>
    </message>
    <message>
        <source>On %1. Other visits keep their own.</source>
        <translation>El %1. Las demás visitas conservan las suyas.</translation>
    </message>
    <message>
        <source>On a treadmill, step length is this speed times step time, in place of an estimate.</source>
        <translation>En cinta, la longitud del paso es esta velocidad por el tiempo de paso, en lugar de una estimación.</translation>
    </message>
    <message>
        <source>On medication</source>
        <translation>Con medicación (ON)</translation>
    </message>
    <message>
        <source>On the sensor (s)</source>
        <translation>En el sensor (s)</translation>
    </message>
    <message>
        <source>On “Go”, the person rises from a chair, walks 3 m at the usual pace, turns, walks back and sits down. Record 3 s of still sitting before and after.</source>
        <translation>A la voz de «Ya», la persona se levanta de la silla, camina 3 m a su ritmo habitual, gira, vuelve y se sienta. Registre 3 s sentada y quieta antes y después.</translation>
    </message>
    <message>
        <source>One leg</source>
        <translation>Sobre una pierna</translation>
    </message>
    <message>
        <source>One of the five parts that add up to the sensor's time.</source>
        <translation>Una de las cinco partes que suman el tiempo del sensor.</translation>
    </message>
    <message>
        <source>One of the two has a warning that puts its values in doubt.</source>
        <translation>Una de las dos tiene una advertencia que pone en duda sus valores.</translation>
    </message>
    <message>
        <source>One of the two has the same value in every case.</source>
        <translation>Una de las dos variables tiene el mismo valor en todos los casos.</translation>
    </message>
    <message>
        <source>One of the two lacks this characteristic.</source>
        <translation>A uno de los dos le falta esta característica.</translation>
    </message>
    <message>
        <source>One speed was given for all steps, so this only mirrors step time.</source>
        <translation>Se indicó una sola velocidad para todos los pasos, así que esto solo refleja el tiempo de paso.</translation>
    </message>
    <message>
        <source>One speed was given for all steps.</source>
        <translation>Se indicó una sola velocidad para todos los pasos.</translation>
    </message>
    <message>
        <source>One step in %1 is drawn.</source>
        <translation>Se dibuja un paso de cada %1.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first rise on.</source>
        <translation>Solo se registraron %1 s desde el primer levantamiento.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first step on.</source>
        <translation>Solo se registraron %1 s desde el primer paso.</translation>
    </message>
    <message>
        <source>Only cycles that begin on a clean plate contact count. With Plug-in Gait, positive moments are those of the extensors, plantar flexors and hip abductors.</source>
        <translation>Solo cuentan los ciclos que empiezan con un apoyo limpio sobre plataforma. Con Plug-in Gait, los momentos positivos son los de los extensores, los flexores plantares y los abductores de cadera.</translation>
    </message>
    <message>
        <source>Only one group under one condition has this characteristic.</source>
        <translation>Solo un grupo en una condición tiene esta característica.</translation>
    </message>
    <message>
        <source>Only one heel has a marker, so the other foot has no heel strikes.</source>
        <translation>Solo un talón tiene marcador, así que el otro pie no tiene contactos del talón.</translation>
    </message>
    <message>
        <source>Only one heel sensor is named.</source>
        <translation>Solo se indica un sensor de talón.</translation>
    </message>
    <message>
        <source>Only steps that both systems have count. Turns and other excluded spans are left out of both.</source>
        <translation>Solo cuentan los pasos presentes en ambos sistemas. Los giros y otros intervalos excluidos se omiten en ambos.</translation>
    </message>
    <message>
        <source>Open TotalAcceleration.csv or Accelerometer.csv, or the whole zip file.</source>
        <translation>Abra TotalAcceleration.csv o Accelerometer.csv, o el archivo zip completo.</translation>
    </message>
    <message>
        <source>Open a gaitdesk database as a lab (--db). For an ActiGraph .agd file, open its .gt3x file.</source>
        <translation>Abra una base de datos de gaitdesk como laboratorio (--db). Si es un archivo .agd de ActiGraph, abra su archivo .gt3x.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program and save it again.</source>
        <translation>Ábralo en un programa de hojas de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program, and save it as xlsx or CSV.</source>
        <translation>Ábrala en un programa de hojas de cálculo y guárdela como xlsx o CSV.</translation>
    </message>
    <message>
        <source>Open the .bin file instead.</source>
        <translation>Abra en su lugar el archivo .bin.</translation>
    </message>
    <message>
        <source>Open the .bin file, or convert it without epochs.</source>
        <translation>Abra el archivo .bin o conviértalo sin épocas.</translation>
    </message>
    <message>
        <source>Open the .gt3x file, or export the raw data from ActiLife.</source>
        <translation>Abra el archivo .gt3x o exporte los datos en bruto desde ActiLife.</translation>
    </message>
    <message>
        <source>Open the accelerometer's file, whose columns are in g.</source>
        <translation>Abra el archivo del acelerómetro, cuyas columnas están en g.</translation>
    </message>
    <message>
        <source>Open the database with the newest version of gaitdesk.</source>
        <translation>Abra la base de datos con la versión más reciente de gaitdesk.</translation>
    </message>
    <message>
        <source>Open the file beside it whose name ends in _motion.tsv.</source>
        <translation>Abra el archivo de la misma carpeta cuyo nombre termina en _motion.tsv.</translation>
    </message>
    <message>
        <source>Open the recording that the device or its software made.</source>
        <translation>Abra el registro que generó el dispositivo o su programa.</translation>
    </message>
    <message>
        <source>Open the synthetic demo patient.</source>
        <translation>Abrir el paciente sintético de demostración.</translation>
    </message>
    <message>
        <source>Open the trial's file of 3D data.</source>
        <translation>Abra el archivo de datos 3D del ensayo.</translation>
    </message>
    <message>
        <source>Open the trial's marker file (TRC), or say what its columns are (--name).</source>
        <translation>Abra el archivo de marcadores (TRC) del ensayo o indique qué son sus columnas (--name).</translation>
    </message>
    <message>
        <source>Opens the window, and in it these recordings or folders.</source>
        <translation>Abre la ventana y, en ella, estos registros o carpetas.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>measures</comment>
        <translation>Otras</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Other activity</source>
        <translation>Otra actividad</translation>
    </message>
    <message>
        <source>Other estimates of step length and speed</source>
        <translation>Otras estimaciones de longitud del paso y velocidad</translation>
    </message>
    <message>
        <source>Other lab settings: the name, the logo, the paper or the reference values.</source>
        <translation>Otros ajustes del laboratorio: el nombre, el logotipo, el papel o los valores de referencia.</translation>
    </message>
    <message>
        <source>Other offsets (s)</source>
        <translation>Otros desfases (s)</translation>
    </message>
    <message>
        <source>Other than on %2: %1.</source>
        <translation>Distinto del %2: %1.</translation>
    </message>
    <message>
        <source>Other, left</source>
        <translation>Otro, izquierda</translation>
    </message>
    <message>
        <source>Other, right</source>
        <translation>Otro, derecha</translation>
    </message>
    <message>
        <source>Our rule reads each step's side from the sway of the trunk. Under the paper's rule one missed step swaps all that follow, or there are no sides.</source>
        <translation>Nuestra regla deduce el lado de cada paso del balanceo del tronco. Con la regla del artículo, un paso no detectado invierte todos los siguientes, o no hay lados.</translation>
    </message>
    <message>
        <source>Ours: lower peaks are taken for standing. Lower it if weak steps are missed; at 0 every peak counts, as in the paper, whose walks held no standing.</source>
        <translation>Valor nuestro: los picos más bajos se toman por bipedestación. Redúzcalo si no se detectan los pasos débiles; con 0 cuentan todos los picos, como en el artículo, cuyos tramos no incluían bipedestación.</translation>
    </message>
    <message>
        <source>Outcomes of the week</source>
        <translation>Resultados de la semana</translation>
    </message>
    <message>
        <source>Outlying step time</source>
        <translation>Tiempo de paso atípico</translation>
    </message>
    <message>
        <source>Outlying toe-off</source>
        <translation>Despegue atípico</translation>
    </message>
    <message>
        <source>Outside the pass</source>
        <translation>Fuera de la pasada</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Global</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>General</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Part of this session is damaged in the database.</source>
        <translation>Parte de esta sesión está dañada en la base de datos.</translation>
    </message>
    <message>
        <source>Parts of the test</source>
        <translation>Partes de la prueba</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Pasada</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>ID del paciente</translation>
    </message>
    <message>
        <source>Patient file</source>
        <translation>Archivo de paciente</translation>
    </message>
    <message>
        <source>Pause</source>
        <comment>a part of a walk</comment>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Peak speed of the turn</source>
        <translation>Velocidad máxima del giro</translation>
    </message>
    <message>
        <source>Peak turning speed</source>
        <translation>Velocidad máxima de giro</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Picos</translation>
    </message>
    <message>
        <source>Peaks of AP</source>
        <translation>Picos de AP</translation>
    </message>
    <message>
        <source>Pelv. obl.</source>
        <translation>Obl. pelvis</translation>
    </message>
    <message>
        <source>Pelv. rot.</source>
        <translation>Rot. pelvis</translation>
    </message>
    <message>
        <source>Pelv. tilt</source>
        <translation>Basc. pelvis</translation>
    </message>
    <message>
        <source>Pelvic obliquity</source>
        <translation>Oblicuidad pélvica</translation>
    </message>
    <message>
        <source>Pelvic rotation</source>
        <translation>Rotación pélvica</translation>
    </message>
    <message>
        <source>Pelvic tilt</source>
        <translation>Báscula pélvica</translation>
    </message>
    <message>
        <source>Pelvis angles</source>
        <translation>Ángulos de la pelvis</translation>
    </message>
    <message>
        <source>Pelvis markers</source>
        <translation>Marcadores de la pelvis</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personas</translation>
    </message>
    <message>
        <source>People and heel strikes</source>
        <translation>Personas y contactos del talón</translation>
    </message>
    <message>
        <source>Perhaps outside normal, but from too few steps: %1.</source>
        <translation>Quizá fuera de lo normal, pero con muy pocos pasos: %1.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Phase to check</source>
        <translation>Fase por comprobar</translation>
    </message>
    <message>
        <source>Phases of the stride</source>
        <translation>Fases de la zancada</translation>
    </message>
    <message>
        <source>Pictures of the tests</source>
        <translation>Figuras de las pruebas</translation>
    </message>
    <message>
        <source>Place along the mat</source>
        <translation>Posición en el pasillo</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Situada</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Situada por</translation>
    </message>
    <message>
        <source>Plain pendulum</source>
        <translation>Péndulo sin corregir</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>Plataforma %1</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Plots: %1</source>
        <translation>Gráficos: %1</translation>
    </message>
    <message>
        <source>Positive is forward tilt, that side up, flexion, adduction, inversion and inward rotation.</source>
        <translation>Son positivas la anteversión, la elevación de ese lado, la flexión, la aducción, la inversión y la rotación interna.</translation>
    </message>
    <message>
        <source>Precision (%)</source>
        <translation>Valor predictivo positivo (%)</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Pseudonymised: the ID and the file name are made up, the dates are moved, and free text is left out.</source>
        <translation>Seudonimizado: el ID y el nombre del archivo son ficticios, las fechas están desplazadas y se omite el texto libre.</translation>
    </message>
    <message>
        <source>Purging erases “%1” from the database for good. It cannot be undone.</source>
        <translation>Al purgar, «%1» se borra definitivamente de la base de datos. No se puede deshacer.</translation>
    </message>
    <message>
        <source>Put it back, or import it again.</source>
        <translation>Devuélvalo a su sitio o impórtelo de nuevo.</translation>
    </message>
    <message>
        <source>Put it in the same folder, or choose the columns by number (on the command line, --columns X,Y,Z).</source>
        <translation>Póngalo en la misma carpeta o elija las columnas por número (en la línea de comandos, --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Curva cuadrática</translation>
    </message>
    <message>
        <source>Quiet standing</source>
        <translation>De pie en quietud</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right, one letter</comment>
        <translation>D</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Valoración</translation>
    </message>
    <message>
        <source>Ratio of closed to open eyes</source>
        <translation>Cociente entre ojos cerrados y abiertos</translation>
    </message>
    <message>
        <source>Reading stopped: %1.</source>
        <translation>La lectura se detuvo: %1.</translation>
    </message>
    <message>
        <source>Reconstruct the markers in the capture program, and export the trial again.</source>
        <translation>Reconstruya los marcadores en el programa de captura y exporte de nuevo el ensayo.</translation>
    </message>
    <message>
        <source>Record with the g-force meter.</source>
        <translation>Registre con el medidor de fuerza g.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Registrado</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Recordings in which a detector is compared with itself: %1. Their perfect agreement says nothing about its accuracy.</source>
        <translation>Registros en los que un detector se compara consigo mismo: %1. Su concordancia perfecta no dice nada de su exactitud.</translation>
    </message>
    <message>
        <source>Recordings: %1.</source>
        <translation>Registros: %1.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Reference method</source>
        <translation>Método de la referencia</translation>
    </message>
    <message>
        <source>Reference's method</source>
        <translation>Método de la referencia</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referencia: %1</translation>
    </message>
    <message>
        <source>Reference: %1. Source: %2. %3</source>
        <translation>Referencia: %1. Fuente: %2. %3</translation>
    </message>
    <message>
        <source>Regularity and symmetry</source>
        <translation>Regularidad y simetría</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Remove a phase: %1</source>
        <translation>Quitar una fase: %1</translation>
    </message>
    <message>
        <source>Remove one of the two lines.</source>
        <translation>Elimine una de las dos líneas.</translation>
    </message>
    <message>
        <source>Remove the extra heel strike</source>
        <translation>Quitar el contacto del talón que sobra</translation>
    </message>
    <message>
        <source>Remove the extra toe-off</source>
        <translation>Quitar el despegue que sobra</translation>
    </message>
    <message>
        <source>Remove the phase</source>
        <translation>Quitar la fase</translation>
    </message>
    <message>
        <source>Remove the video “%1”</source>
        <translation>Quitar el vídeo «%1»</translation>
    </message>
    <message>
        <source>Removes spikes. The paper's five samples at 100 Hz.</source>
        <translation>Elimina picos espurios. Las cinco muestras a 100 Hz del artículo.</translation>
    </message>
    <message>
        <source>Report %1 is damaged.</source>
        <translation>El informe %1 está dañado.</translation>
    </message>
    <message>
        <source>Resolution of that cadence</source>
        <translation>Resolución de esa cadencia</translation>
    </message>
    <message>
        <source>Resolution of that step length</source>
        <translation>Resolución de esa longitud del paso</translation>
    </message>
    <message>
        <source>Restore a backup, in the File menu or with “gaitdesk db restore”.</source>
        <translation>Restaure una copia de seguridad desde el menú Archivo o con «gaitdesk db restore».</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Descansos</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2</source>
        <translation>Revisada por %1 el %2</translation>
    </message>
    <message>
        <source>Reviewed on %1</source>
        <translation>Revisada el %1</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecho</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>side of the body</comment>
        <translation>Derecho</translation>
    </message>
    <message>
        <source>Right foot</source>
        <translation>Pie derecho</translation>
    </message>
    <message>
        <source>Right foot on the mat</source>
        <translation>Pie derecho en el pasillo</translation>
    </message>
    <message>
        <source>Right heel</source>
        <translation>Talón derecho</translation>
    </message>
    <message>
        <source>Right heel strike</source>
        <translation>Contacto del talón derecho</translation>
    </message>
    <message>
        <source>Right heel, total acceleration</source>
        <translation>Talón derecho, aceleración total</translation>
    </message>
    <message>
        <source>Right heel: %1</source>
        <translation>Talón derecho: %1</translation>
    </message>
    <message>
        <source>Right side in &amp;green</source>
        <translation>Lado derecho en &amp;verde</translation>
    </message>
    <message>
        <source>Right toe-off</source>
        <translation>Despegue del pie derecho</translation>
    </message>
    <message>
        <source>Rise</source>
        <comment>from a chair</comment>
        <translation>Levantarse</translation>
    </message>
    <message>
        <source>Rises a day</source>
        <translation>Levantamientos al día</translation>
    </message>
    <message>
        <source>Rises counted</source>
        <translation>Levantamientos contados</translation>
    </message>
    <message>
        <source>Rises found</source>
        <translation>Levantamientos detectados</translation>
    </message>
    <message>
        <source>Rises found: %1.</source>
        <translation>Levantamientos detectados: %1.</translation>
    </message>
    <message>
        <source>Rises in 30 s</source>
        <translation>Levantamientos en 30 s</translation>
    </message>
    <message>
        <source>Rising from a chair</source>
        <translation>Levantarse de una silla</translation>
    </message>
    <message>
        <source>Rising or sitting down</source>
        <translation>Levantarse o sentarse</translation>
    </message>
    <message>
        <source>Root mean square of acceleration</source>
        <translation>Media cuadrática (RMS) de la aceleración</translation>
    </message>
    <message>
        <source>Rows are missing (%1 in all, the first before line %2). They are left as gaps.</source>
        <translation>Faltan filas (%1 en total, la primera antes de la línea %2). Quedan como huecos.</translation>
    </message>
    <message>
        <source>Rows left out because they cannot be read: %1. The first is line %2. %3</source>
        <translation>Filas omitidas por ser ilegibles: %1. La primera es la línea %2. %3</translation>
    </message>
    <message>
        <source>Rows left out because they repeat an event: %1.</source>
        <translation>Filas omitidas por repetir un evento: %1.</translation>
    </message>
    <message>
        <source>Rows with cells that cannot be read (%1 in all, the first in line %2) are left as gaps there.</source>
        <translation>Las filas con celdas ilegibles (%1 en total, la primera en la línea %2) quedan con huecos en esas celdas.</translation>
    </message>
    <message>
        <source>Run the installer again, or export the recording as CSV.</source>
        <translation>Ejecute de nuevo el instalador o exporte el registro como CSV.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Carrera</translation>
    </message>
    <message>
        <source>SD %1</source>
        <translation>DE %1</translation>
    </message>
    <message>
        <source>SD of the difference</source>
        <translation>DE de la diferencia</translation>
    </message>
    <message>
        <source>Same side twice</source>
        <translation>Mismo lado dos veces</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Frec. de muestreo</translation>
    </message>
    <message>
        <source>Samples left out because a value is missing: %1.</source>
        <translation>Muestras omitidas porque falta un valor: %1.</translation>
    </message>
    <message>
        <source>Samples left out because their times are out of order: %1.</source>
        <translation>Muestras omitidas porque sus tiempos están desordenados: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are all zeros, which marks missing data: %1.</source>
        <translation>Muestras omitidas por ser todo ceros, lo que indica datos ausentes: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are damaged or have no time: %1.</source>
        <translation>Muestras omitidas por estar dañadas o no tener tiempo: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they repeat a time: %1 of %2.</source>
        <translation>Muestras omitidas por repetir un tiempo: %1 de %2.</translation>
    </message>
    <message>
        <source>Samples lost and filled in from their neighbours: %1 of %2.</source>
        <translation>Muestras perdidas y rellenadas a partir de las vecinas: %1 de %2.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they are all zeros: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Muestras que se dan por perdidas por ser todo ceros: %1 de %2. Las pérdidas cortas se rellenan a partir de sus vecinas, y las más largas son huecos.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they repeat the one before during movement: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Muestras que se dan por perdidas por repetir la anterior durante el movimiento: %1 de %2. Las pérdidas cortas se rellenan a partir de sus vecinas, y las más largas son huecos.</translation>
    </message>
    <message>
        <source>Samples with no gyroscope value: %1. The value before each was kept.</source>
        <translation>Muestras sin valor del giroscopio: %1. En cada una se mantuvo el valor anterior.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save a table as CSV or xlsx, or open the recording itself.</source>
        <translation>Guarde una tabla como CSV o xlsx, o abra el propio registro.</translation>
    </message>
    <message>
        <source>Save fewer trials in each file.</source>
        <translation>Guarde menos ensayos en cada archivo.</translation>
    </message>
    <message>
        <source>Save it again with gzip or no compression.</source>
        <translation>Vuelva a guardarlo con gzip o sin compresión.</translation>
    </message>
    <message>
        <source>Save the acceleration as a matrix of three columns, or as CSV.</source>
        <translation>Guarde la aceleración como una matriz de tres columnas o como CSV.</translation>
    </message>
    <message>
        <source>Save the rows of the lower back's sensor as a file of their own.</source>
        <translation>Guarde las filas del sensor lumbar en un archivo aparte.</translation>
    </message>
    <message>
        <source>Save the sheet as CSV.</source>
        <translation>Guarde la hoja como CSV.</translation>
    </message>
    <message>
        <source>Save the table as CSV or xlsx.</source>
        <translation>Guarde la tabla como CSV o xlsx.</translation>
    </message>
    <message>
        <source>Save the table as xlsx or CSV, without a password.</source>
        <translation>Guarde la tabla como xlsx o CSV, sin contraseña.</translation>
    </message>
    <message>
        <source>Save the time and the acceleration alone, or as CSV.</source>
        <translation>Guarde solo el tiempo y la aceleración, o guárdelo como CSV.</translation>
    </message>
    <message>
        <source>Say what the names in the file mean</source>
        <translation>Indicar qué significan los nombres del archivo</translation>
    </message>
    <message>
        <source>Say which markers they are; on the command line, with --marker ROLE=LABEL for left_heel, right_heel, left_toe, right_toe and pelvis.</source>
        <translation>Indique qué marcadores son; en la línea de comandos, con --marker ROLE=LABEL para left_heel, right_heel, left_toe, right_toe y pelvis.</translation>
    </message>
    <message>
        <source>Scaling exponent of stride time</source>
        <translation>Exponente de escala del tiempo de zancada</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>Second derivative</source>
        <translation>Segunda derivada</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Segunda referencia</translation>
    </message>
    <message>
        <source>Second wavelet derivative: toe-offs at its minima</source>
        <translation>Segunda derivada wavelet: despegues de los dedos en sus mínimos</translation>
    </message>
    <message>
        <source>Semi-tandem</source>
        <translation>Semitándem</translation>
    </message>
    <message>
        <source>Sensitivity (%)</source>
        <translation>Sensibilidad (%)</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Sensor height</source>
        <translation>Altura del sensor</translation>
    </message>
    <message>
        <source>Sensor time = offset + reference time × (1 + drift).</source>
        <translation>Tiempo del sensor = desfase + tiempo de la referencia × (1 + deriva).</translation>
    </message>
    <message>
        <source>Sensor − reference</source>
        <translation>Sensor − referencia</translation>
    </message>
    <message>
        <source>Sensor − reference (95 % CI)</source>
        <translation>Sensor − referencia (IC 95 %)</translation>
    </message>
    <message>
        <source>Sensor − reference (ms)</source>
        <translation>Sensor − referencia (ms)</translation>
    </message>
    <message>
        <source>Sensor's method</source>
        <translation>Método del sensor</translation>
    </message>
    <message>
        <source>Sensor: %1</source>
        <translation>Sensor: %1</translation>
    </message>
    <message>
        <source>Sensors on the feet measure strides, and not single steps.</source>
        <translation>Los sensores de los pies miden zancadas, no pasos sueltos.</translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation>Sesión %1</translation>
    </message>
    <message>
        <source>Session %1: %2</source>
        <translation>Sesión %1: %2</translation>
    </message>
    <message>
        <source>Sessions of “%1” added: %2. Brought up to date: %3. Already there: %4.</source>
        <translation>Sesiones de «%1» añadidas: %2. Actualizadas: %3. Ya presentes: %4.</translation>
    </message>
    <message>
        <source>Sessions that are erased with the patient: %1.</source>
        <translation>Sesiones que se borran con el paciente: %1.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Ajustes de las medidas</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>Share of the clinic's</source>
        <translation>Proporción del valor en la clínica</translation>
    </message>
    <message>
        <source>Shared clock</source>
        <translation>Reloj común</translation>
    </message>
    <message>
        <source>Shorter runs of heel strikes are not counted as walking. The default is ours.</source>
        <translation>Las series más cortas de contactos del talón no cuentan como marcha. El valor predeterminado es nuestro.</translation>
    </message>
    <message>
        <source>Shortest step</source>
        <translation>Paso más breve</translation>
    </message>
    <message>
        <source>Shortest swing</source>
        <translation>Oscilación mínima</translation>
    </message>
    <message>
        <source>Showing video takes the FFmpeg libraries, which this gaitdesk does not have.</source>
        <translation>Para mostrar vídeo hacen falta las bibliotecas de FFmpeg, que este gaitdesk no tiene.</translation>
    </message>
    <message>
        <source>Side agreement (%)</source>
        <translation>Concordancia de lado (%)</translation>
    </message>
    <message>
        <source>Side not known</source>
        <translation>Lado desconocido</translation>
    </message>
    <message>
        <source>Sign the visit of %1</source>
        <translation>Firmar la visita del %1</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <translation>Firmado por %1 el %2</translation>
    </message>
    <message>
        <source>Signed on %1</source>
        <translation>Firmado el %1</translation>
    </message>
    <message>
        <source>Signed report %1 is damaged.</source>
        <translation>El informe firmado %1 está dañado.</translation>
    </message>
    <message>
        <source>Single support</source>
        <translation>Apoyo monopodal</translation>
    </message>
    <message>
        <source>Single support is the time in a stride that this foot alone is on the ground.</source>
        <translation>El apoyo monopodal es el tiempo de una zancada en que solo este pie está en el suelo.</translation>
    </message>
    <message>
        <source>Sitting down</source>
        <translation>Sentarse</translation>
    </message>
    <message>
        <source>Sitting, standing or walking a day</source>
        <translation>Tiempo sentado, de pie o caminando al día</translation>
    </message>
    <message>
        <source>Six-minute walk</source>
        <translation>Marcha de seis minutos</translation>
    </message>
    <message>
        <source>Sixty seconds divided by the mean step time.</source>
        <translation>Sesenta segundos divididos por el tiempo de paso medio.</translation>
    </message>
    <message>
        <source>Size of the slope</source>
        <translation>Magnitud de la pendiente</translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation>Pendiente %1</translation>
    </message>
    <message>
        <source>Slope of V (m/s³)</source>
        <translation>Pendiente de V (m/s³)</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Ritmo lento</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Enlentecimiento</translation>
    </message>
    <message>
        <source>Smallest turn</source>
        <translation>Giro mínimo</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>Some footfalls (%1) have a Real Foot Flag of 0 and may be a cane or a partial print. They were kept: delete those that are not steps.</source>
        <translation>Algunas pisadas (%1) tienen un Real Foot Flag de 0 y pueden ser un bastón o una huella parcial. Se conservaron: elimine las que no sean pasos.</translation>
    </message>
    <message>
        <source>Some moments and powers are left out, as they are too small or too large for walking. Check that the model was given the plate and the body mass.</source>
        <translation>Se excluyen algunos momentos y potencias, por ser demasiado pequeños o grandes para la marcha. Compruebe que el modelo recibió la plataforma y el peso corporal.</translation>
    </message>
    <message>
        <source>Some of this looks like stairs, running or another activity, and is left out of the measures. If it was level walking, delete those phases.</source>
        <translation>Una parte parece escaleras, carrera u otra actividad, y queda fuera de las medidas. Si era marcha en llano, elimine esas fases.</translation>
    </message>
    <message>
        <source>Some starts or ends of a load (%1) were left out, as the foot was not cleanly on one plate.</source>
        <translation>Se omitieron algunos inicios o finales de carga (%1), porque el pie no apoyaba limpiamente en una sola plataforma.</translation>
    </message>
    <message>
        <source>Someone else has brought this record back, or has purged it already.</source>
        <translation>Otra persona ha recuperado este elemento o ya lo ha purgado.</translation>
    </message>
    <message>
        <source>Someone else has changed this meanwhile, so your change has not been stored.</source>
        <translation>Otra persona ha cambiado esto mientras tanto, por lo que el cambio que usted hizo no se ha guardado.</translation>
    </message>
    <message>
        <source>Someone else has changed this session since you opened it, so your last change was not stored.</source>
        <translation>Otra persona ha modificado esta sesión desde que usted la abrió, así que el último cambio que hizo usted no se guardó.</translation>
    </message>
    <message>
        <source>Someone else has moved a pass of this reference, so your last change was not stored.</source>
        <translation>Otra persona ha movido una pasada de esta referencia, por lo que el último cambio que usted hizo no se guardó.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Source file</source>
        <translation>Archivo de origen</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Fuente: %1</translation>
    </message>
    <message>
        <source>Spans left out</source>
        <translation>Intervalos omitidos</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Velocidad (m/s)</translation>
    </message>
    <message>
        <source>Speed in short walks</source>
        <translation>Velocidad en trayectos cortos</translation>
    </message>
    <message>
        <source>Speed over 10 m</source>
        <translation>Velocidad en 10 m</translation>
    </message>
    <message>
        <source>Speeding up and slowing down are not steady walking. The default is ours.</source>
        <translation>Acelerar y frenar no es marcha estable. El valor predeterminado es nuestro.</translation>
    </message>
    <message>
        <source>Split %1 at %2</source>
        <translation>Dividir %1 en el instante %2</translation>
    </message>
    <message>
        <source>Stage 3: heel strikes from the slope of AP</source>
        <translation>Etapa 3: contactos del talón a partir de la pendiente de AP</translation>
    </message>
    <message>
        <source>Stages 1 and 2: maxima of V, and toe-offs at the minima after them</source>
        <translation>Etapas 1 y 2: máximos de V, y despegues de los dedos en los mínimos siguientes</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Escaleras</translation>
    </message>
    <message>
        <source>Stairs and running count as steps, but not toward speed and rhythm. Intervals show how the days differ; only those with a star include the method's error.</source>
        <translation>Las escaleras y la carrera cuentan como pasos, pero no para la velocidad ni el ritmo. Los intervalos muestran cuánto difieren los días; solo los que llevan asterisco incluyen el error del método.</translation>
    </message>
    <message>
        <source>Stance %1 of %2 s</source>
        <translation>Apoyo %1 de %2 s</translation>
    </message>
    <message>
        <source>Stance lasts from a heel strike to the same foot's toe-off.</source>
        <translation>La fase de apoyo va de un contacto del talón al despegue de los dedos del mismo pie.</translation>
    </message>
    <message>
        <source>Stance time</source>
        <translation>Tiempo de apoyo</translation>
    </message>
    <message>
        <source>Standard deviation of acceleration</source>
        <translation>Desviación estándar de la aceleración</translation>
    </message>
    <message>
        <source>Standing balance</source>
        <translation>Equilibrio de pie</translation>
    </message>
    <message>
        <source>Standing does not show which way the sensor faces. State its axes to get this.</source>
        <translation>Estar de pie no muestra hacia dónde mira el sensor. Indique sus ejes para obtenerlo.</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>a part of a walk</comment>
        <translation>Arranque</translation>
    </message>
    <message>
        <source>State the rate; on the command line, with --rate.</source>
        <translation>Indique la frecuencia; en la línea de comandos, con --rate.</translation>
    </message>
    <message>
        <source>State the sampling rate (on the command line, --rate HZ).</source>
        <translation>Indique la frecuencia de muestreo (en la línea de comandos, --rate HZ).</translation>
    </message>
    <message>
        <source>State the unit or the value of 1 g (on the command line, --units g, --units ms2 or --scale N).</source>
        <translation>Indique la unidad o el valor de 1 g (en la línea de comandos, --units g, --units ms2 o --scale N).</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Steepest AP</source>
        <translation>Pendiente máxima de AP</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Paso a paso</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Recuento de pasos</translation>
    </message>
    <message>
        <source>Step length</source>
        <translation>Longitud del paso</translation>
    </message>
    <message>
        <source>Step length comes from the feet's positions, a given speed or the trunk's movement.</source>
        <translation>La longitud del paso procede de la posición de los pies, de una velocidad indicada o del movimiento del tronco.</translation>
    </message>
    <message>
        <source>Step length correction</source>
        <translation>Corrección de la longitud del paso</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Número de paso</translation>
    </message>
    <message>
        <source>Step regularity %1</source>
        <translation>Regularidad del paso %1</translation>
    </message>
    <message>
        <source>Step regularity over stride regularity, which is %1 in symmetric gait.</source>
        <translation>La regularidad del paso dividida por la de la zancada; vale %1 en una marcha simétrica.</translation>
    </message>
    <message>
        <source>Step speed</source>
        <translation>Velocidad del paso</translation>
    </message>
    <message>
        <source>Step symmetry %1</source>
        <translation>Simetría del paso %1</translation>
    </message>
    <message>
        <source>Step time</source>
        <translation>Tiempo de paso</translation>
    </message>
    <message>
        <source>Step time (ms)</source>
        <translation>Tiempo de paso (ms)</translation>
    </message>
    <message>
        <source>Step time variability</source>
        <translation>Variabilidad del tiempo de paso</translation>
    </message>
    <message>
        <source>Step time, Bland-Altman</source>
        <translation>Tiempo de paso, Bland-Altman</translation>
    </message>
    <message>
        <source>Step time, s</source>
        <translation>Tiempo de paso, s</translation>
    </message>
    <message>
        <source>Step time, step by step</source>
        <translation>Tiempo de paso, paso a paso</translation>
    </message>
    <message>
        <source>Step width</source>
        <translation>Anchura del paso</translation>
    </message>
    <message>
        <source>Step width is the sideways distance between the heels, where their positions were measured.</source>
        <translation>La anchura del paso es la distancia lateral entre los talones, cuando se midió su posición.</translation>
    </message>
    <message>
        <source>Step-time error (%)</source>
        <translation>Error del tiempo de paso (%)</translation>
    </message>
    <message>
        <source>Step-time error (ms)</source>
        <translation>Error del tiempo de paso (ms)</translation>
    </message>
    <message>
        <source>Step-time error: %1 ms.</source>
        <translation>Error del tiempo de paso: %1 ms.</translation>
    </message>
    <message>
        <source>Step: %1</source>
        <translation>Paso: %1</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Steps a day</source>
        <translation>Pasos al día</translation>
    </message>
    <message>
        <source>Steps behind this value: %1</source>
        <translation>Pasos en que se basa este valor: %1</translation>
    </message>
    <message>
        <source>Steps between passes</source>
        <translation>Pasos entre pasadas</translation>
    </message>
    <message>
        <source>Steps counted: %1 by the sensor, %2 on video.</source>
        <translation>Pasos contados: %1 por el sensor, %2 en vídeo.</translation>
    </message>
    <message>
        <source>Steps in a pass</source>
        <translation>Pasos por pasada</translation>
    </message>
    <message>
        <source>Steps in a turn</source>
        <translation>Pasos por giro</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures, as the papers measured straight walking only. Walks that you give are used whole.</source>
        <translation>Los pasos de un giro se marcan y se omiten de las medidas, ya que los artículos solo midieron la marcha en línea recta. Los tramos que usted indique se usan enteros.</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures. The default is ours.</source>
        <translation>Los pasos de un giro se marcan y se omiten de las medidas. El valor predeterminado es nuestro.</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Pasos por hora</translation>
    </message>
    <message>
        <source>Steps left out at each start and stop</source>
        <translation>Pasos omitidos en cada arranque y parada</translation>
    </message>
    <message>
        <source>Steps measured: %1.</source>
        <translation>Pasos medidos: %1.</translation>
    </message>
    <message>
        <source>Steps of %1 m are too long for so slow a cadence.</source>
        <translation>Unos pasos de %1 m son demasiado largos para una cadencia tan lenta.</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a part of a walk</comment>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Stored events with unknown labels were not read: %1. If they are heel strikes or toe-offs, say so under “Names in the file” (--name).</source>
        <translation>No se leyeron eventos guardados con etiquetas desconocidas: %1. Si son contactos del talón o despegues de los dedos, indíquelo en «Nombres del archivo» (--name).</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>Longitud de zancada</translation>
    </message>
    <message>
        <source>Stride length is the way that a foot goes from a heel strike to its next.</source>
        <translation>La longitud de zancada es lo que recorre un pie desde un contacto del talón hasta el siguiente.</translation>
    </message>
    <message>
        <source>Stride regularity %1</source>
        <translation>Regularidad de la zancada %1</translation>
    </message>
    <message>
        <source>Stride series</source>
        <translation>Serie de zancadas</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>Tiempo de zancada</translation>
    </message>
    <message>
        <source>Stride time (s)</source>
        <translation>Tiempo de zancada (s)</translation>
    </message>
    <message>
        <source>Stride time from toe-offs</source>
        <translation>Tiempo de zancada según despegues</translation>
    </message>
    <message>
        <source>Stride time variation</source>
        <translation>Variación del tiempo de zancada</translation>
    </message>
    <message>
        <source>Stride time variation from toe-offs</source>
        <translation>Variación del tiempo de zancada según despegues</translation>
    </message>
    <message>
        <source>Stride: %1</source>
        <translation>Zancada: %1</translation>
    </message>
    <message>
        <source>Strides compared where the reference lost a heel strike: %1.</source>
        <translation>Zancadas comparadas donde la referencia perdió un contacto del talón: %1.</translation>
    </message>
    <message>
        <source>Stumble</source>
        <comment>a part of a walk</comment>
        <translation>Tropiezo</translation>
    </message>
    <message>
        <source>Summer time begins or ends during the recording, going by the time zone %1. Its days follow that change.</source>
        <translation>Según la zona horaria %1, el horario de verano empieza o termina durante el registro. Sus días siguen ese cambio.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Superficie</translation>
    </message>
    <message>
        <source>Swap side: %1</source>
        <translation>Cambiar de lado: %1</translation>
    </message>
    <message>
        <source>Sway (RMS)</source>
        <translation>Oscilación (RMS)</translation>
    </message>
    <message>
        <source>Sway area (95 % ellipse)</source>
        <translation>Área de oscilación (elipse del 95 %)</translation>
    </message>
    <message>
        <source>Sway forward and back</source>
        <translation>Oscilación anteroposterior</translation>
    </message>
    <message>
        <source>Sway frequency</source>
        <translation>Frecuencia de oscilación</translation>
    </message>
    <message>
        <source>Sway from side to side</source>
        <translation>Oscilación lateral</translation>
    </message>
    <message>
        <source>Sway jerk</source>
        <translation>Jerk de la oscilación</translation>
    </message>
    <message>
        <source>Sway path</source>
        <translation>Trayectoria de oscilación</translation>
    </message>
    <message>
        <source>Swing</source>
        <comment>phase of the stride</comment>
        <translation>Oscilación</translation>
    </message>
    <message>
        <source>Swing is the time in a stride that the foot is off the ground.</source>
        <translation>La fase de oscilación es el tiempo de una zancada en que el pie no toca el suelo.</translation>
    </message>
    <message>
        <source>Swing time</source>
        <translation>Tiempo de oscilación</translation>
    </message>
    <message>
        <source>Synthetic demo patient</source>
        <translation>Paciente sintético de demostración</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Take over the corrections of trial %1</source>
        <translation>Adoptar las correcciones del ensayo %1</translation>
    </message>
    <message>
        <source>Tandem</source>
        <translation>Tándem</translation>
    </message>
    <message>
        <source>Template (Micó-Amigo 2016)</source>
        <translation>Patrón (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Tests of each</source>
        <translation>Pruebas por persona</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Estudio test-retest</translation>
    </message>
    <message>
        <source>That is about as fast as the slowest healthy people walk.</source>
        <translation>Es más o menos la velocidad de las personas sanas más lentas.</translation>
    </message>
    <message>
        <source>That is slower than most healthy people walk.</source>
        <translation>Es más despacio que la mayoría de las personas sanas.</translation>
    </message>
    <message>
        <source>That is within the range of healthy people.</source>
        <translation>Está dentro del rango de las personas sanas.</translation>
    </message>
    <message>
        <source>The C3D file does not say how its numbers are written.</source>
        <translation>El archivo C3D no indica cómo están escritos sus números.</translation>
    </message>
    <message>
        <source>The C3D file ends before its frames.</source>
        <translation>El archivo C3D termina antes de sus fotogramas.</translation>
    </message>
    <message>
        <source>The C3D file ends before its parameters.</source>
        <translation>El archivo C3D termina antes de sus parámetros.</translation>
    </message>
    <message>
        <source>The C3D file gives no scale for its markers.</source>
        <translation>El archivo C3D no indica la escala de sus marcadores.</translation>
    </message>
    <message>
        <source>The C3D file has more than %1 markers.</source>
        <translation>El archivo C3D tiene más de %1 marcadores.</translation>
    </message>
    <message>
        <source>The C3D file has neither markers nor analog channels.</source>
        <translation>El archivo C3D no tiene marcadores ni canales analógicos.</translation>
    </message>
    <message>
        <source>The C3D file has no markers, force plates, accelerometers or footswitches.</source>
        <translation>El archivo C3D no tiene marcadores, plataformas de fuerzas, acelerómetros ni interruptores plantares.</translation>
    </message>
    <message>
        <source>The C3D file has no room for another group of parameters.</source>
        <translation>En el archivo C3D no cabe otro grupo de parámetros.</translation>
    </message>
    <message>
        <source>The C3D file has no whole frame.</source>
        <translation>El archivo C3D no tiene ningún fotograma completo.</translation>
    </message>
    <message>
        <source>The C3D file is larger than 1 GiB.</source>
        <translation>El archivo C3D ocupa más de 1 GiB.</translation>
    </message>
    <message>
        <source>The ID “%1” differs from “%2” only in capitals or spaces, but they count as two patients.</source>
        <translation>El ID «%1» solo difiere de «%2» en mayúsculas o espacios, pero cuentan como dos pacientes.</translation>
    </message>
    <message>
        <source>The ID “%1” is already in use here, perhaps for another person.</source>
        <translation>El ID «%1» ya se usa aquí, quizá para otra persona.</translation>
    </message>
    <message>
        <source>The MAT file has more than the limit of a million arrays, or nests them more than %1 deep.</source>
        <translation>El archivo MAT supera el límite de un millón de matrices o las anida en más de %1 niveles.</translation>
    </message>
    <message>
        <source>The MAT file is damaged or cut off before its first whole recording.</source>
        <translation>El archivo MAT está dañado o truncado antes de su primer registro completo.</translation>
    </message>
    <message>
        <source>The Motive export has no markers.</source>
        <translation>La exportación de Motive no tiene marcadores.</translation>
    </message>
    <message>
        <source>The Optotrak file has no whole frame.</source>
        <translation>El archivo de Optotrak no tiene ningún fotograma completo.</translation>
    </message>
    <message>
        <source>The Optotrak file holds raw, analog or rigid-body data, not 3D markers.</source>
        <translation>El archivo de Optotrak contiene datos en bruto, analógicos o de cuerpos rígidos, no marcadores 3D.</translation>
    </message>
    <message>
        <source>The Qualisys export holds neither 3D markers nor a force plate.</source>
        <translation>La exportación de Qualisys no contiene marcadores 3D ni una plataforma de fuerzas.</translation>
    </message>
    <message>
        <source>The RMS distance of nine joint angles from the normal curves.</source>
        <translation>La distancia RMS entre nueve ángulos articulares y las curvas normales.</translation>
    </message>
    <message>
        <source>The SD of a Gaussian that removes the ringing after a heel strike before the peaks of AP are sought. Ours; the paper has none.</source>
        <translation>La DE de una gaussiana que elimina la vibración tras un contacto del talón antes de buscar los picos de AP. Es un añadido nuestro; el artículo no lo tiene.</translation>
    </message>
    <message>
        <source>The SD of a day's bouts over their mean, averaged over the valid days.</source>
        <translation>La DE de los episodios de un día dividida por su media, promediada sobre los días válidos.</translation>
    </message>
    <message>
        <source>The SD of the Gaussian wavelet. The papers give none; ours follows the cadence.</source>
        <translation>La DE de la wavelet gaussiana. Los artículos no la indican; la nuestra sigue la cadencia.</translation>
    </message>
    <message>
        <source>The Shapiro-Wilk test is defined for at most %1 cases.</source>
        <translation>La prueba de Shapiro-Wilk está definida para %1 casos como máximo.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers or force plates; only its events were read.</source>
        <translation>La exportación de Vicon no tiene marcadores ni plataformas de fuerzas; solo se leyeron sus eventos.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers, force plates or gait events.</source>
        <translation>La exportación de Vicon no tiene marcadores, plataformas de fuerzas ni eventos de la marcha.</translation>
    </message>
    <message>
        <source>The _channels.tsv that names the columns of this BIDS table is missing.</source>
        <translation>Falta el _channels.tsv que nombra las columnas de esta tabla BIDS.</translation>
    </message>
    <message>
        <source>The accelerometer was left out. %1 %2</source>
        <translation>Se omitió el acelerómetro. %1 %2</translation>
    </message>
    <message>
        <source>The accelerometer “%1” is taken to be on the lower back.</source>
        <translation>Se supone que el acelerómetro «%1» está en la zona lumbar.</translation>
    </message>
    <message>
        <source>The analog channels cannot be told apart and were left out.</source>
        <translation>Los canales analógicos no pueden distinguirse entre sí y se omitieron.</translation>
    </message>
    <message>
        <source>The area of the ellipse that holds 95 % of the path.</source>
        <translation>El área de la elipse que contiene el 95 % de la trayectoria.</translation>
    </message>
    <message>
        <source>The array “%1” is damaged or cut off.</source>
        <translation>La matriz «%1» está dañada o truncada.</translation>
    </message>
    <message>
        <source>The arrays hold more than the limit of %1 million numbers.</source>
        <translation>Las matrices superan el límite de %1 millones de números.</translation>
    </message>
    <message>
        <source>The autocorrelation at one step, which is %1 if all steps are alike.</source>
        <translation>La autocorrelación a un paso, que vale %1 si todos los pasos son iguales.</translation>
    </message>
    <message>
        <source>The autocorrelation at one stride, which is 1 if all strides are alike.</source>
        <translation>La autocorrelación a una zancada, que vale 1 si todas las zancadas son iguales.</translation>
    </message>
    <message>
        <source>The axis given as forward does not seem to point forward. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>El eje indicado como anterior no parece apuntar hacia delante. Los ejes se usaron tal como se indicaron, así que los tiempos y los lados pueden ser erróneos. Compruebe cómo estaba colocado el sensor.</translation>
    </message>
    <message>
        <source>The axis given as vertical does not point up during walking. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>El eje indicado como vertical no apunta hacia arriba durante la marcha. Los ejes se usaron tal como se indicaron, así que los tiempos y los lados pueden ser erróneos. Compruebe cómo estaba colocado el sensor.</translation>
    </message>
    <message>
        <source>The backup is damaged, so it was not restored.</source>
        <translation>La copia de seguridad está dañada, por lo que no se restauró.</translation>
    </message>
    <message>
        <source>The cases are too few or too alike to bound the ICC's interval.</source>
        <translation>Los casos son muy pocos o muy parecidos para acotar el intervalo del ICC.</translation>
    </message>
    <message>
        <source>The change since %1 is not judged. %2</source>
        <translation>El cambio desde el %1 no se valora. %2</translation>
    </message>
    <message>
        <source>The clock changes by an hour in line %1, as it does for summer time. The samples are taken to go on without a break, on the earlier clock.</source>
        <translation>El reloj cambia una hora en la línea %1, como con el horario de verano. Se supone que las muestras siguen sin interrupción, con la hora anterior.</translation>
    </message>
    <message>
        <source>The clocks were aligned by the events themselves, which hides any delay of the detector. Give the offset to measure it.</source>
        <translation>Los relojes se alinearon con los propios eventos, lo que oculta cualquier retardo del detector. Indique el desfase para medirlo.</translation>
    </message>
    <message>
        <source>The column “%1” is not understood.</source>
        <translation>No se reconoce la columna «%1».</translation>
    </message>
    <message>
        <source>The columns are recording, person, visit, group, condition and height.</source>
        <translation>Las columnas son recording, person, visit, group, condition y height.</translation>
    </message>
    <message>
        <source>The columns are recording, reference, person, group, condition and height.</source>
        <translation>Las columnas son recording, reference, person, group, condition y height.</translation>
    </message>
    <message>
        <source>The columns have no names, so columns %1 to %2 are taken to be the acceleration. If that is wrong, choose the columns (--columns).</source>
        <translation>Las columnas no tienen nombre, así que se toman las columnas %1 a %2 como aceleración. Si no es correcto, elija las columnas (--columns).</translation>
    </message>
    <message>
        <source>The commands that “gaitdesk --help” lists need none.</source>
        <translation>Los comandos que muestra «gaitdesk --help» no la necesitan.</translation>
    </message>
    <message>
        <source>The confidence %1 is not between 0 and 1.</source>
        <translation>La confianza %1 no está entre 0 y 1.</translation>
    </message>
    <message>
        <source>The count is compared with all the heel strikes of the recording.</source>
        <translation>El recuento se compara con todos los contactos del talón del registro.</translation>
    </message>
    <message>
        <source>The cut-off of the low-pass filter on the markers. The default is ours.</source>
        <translation>La frecuencia de corte del filtro de paso bajo de los marcadores. El valor predeterminado es nuestro.</translation>
    </message>
    <message>
        <source>The database cannot be opened.</source>
        <translation>No se puede abrir la base de datos.</translation>
    </message>
    <message>
        <source>The database is damaged, so no backup was made and the earlier ones stay.</source>
        <translation>La base de datos está dañada, por lo que no se hizo ninguna copia de seguridad y se conservan las anteriores.</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>La base de datos está dañada.</translation>
    </message>
    <message>
        <source>The database is locked by another program.</source>
        <translation>La base de datos está bloqueada por otro programa.</translation>
    </message>
    <message>
        <source>The database is read-only.</source>
        <translation>La base de datos es de solo lectura.</translation>
    </message>
    <message>
        <source>The database refused the change (%1).</source>
        <translation>La base de datos rechazó el cambio (%1).</translation>
    </message>
    <message>
        <source>The database was written by a newer version of gaitdesk.</source>
        <translation>La base de datos se escribió con una versión más reciente de gaitdesk.</translation>
    </message>
    <message>
        <source>The date “%1” was read with the month first. Check the date of the session.</source>
        <translation>La fecha «%1» se leyó con el mes en primer lugar. Compruebe la fecha de la sesión.</translation>
    </message>
    <message>
        <source>The detector is unsure of this heel strike.</source>
        <translation>El detector duda de este contacto del talón.</translation>
    </message>
    <message>
        <source>The detector is unsure of this step's toe-off.</source>
        <translation>El detector duda del despegue de los dedos de este paso.</translation>
    </message>
    <message>
        <source>The device's clock was set during the recording. What follows is placed after a short gap, so its times of day are not known.</source>
        <translation>El reloj del dispositivo se ajustó durante el registro. Lo que sigue se sitúa tras un breve hueco, así que se desconoce su hora del día.</translation>
    </message>
    <message>
        <source>The difference is the same in every case.</source>
        <translation>La diferencia es la misma en todos los casos.</translation>
    </message>
    <message>
        <source>The difference is within the detector's own error.</source>
        <translation>La diferencia está dentro del error propio del detector.</translation>
    </message>
    <message>
        <source>The disk failed to read or write the database.</source>
        <translation>El disco falló al leer o escribir la base de datos.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>El disco está lleno.</translation>
    </message>
    <message>
        <source>The disk is too full for a backup.</source>
        <translation>El disco está demasiado lleno para una copia de seguridad.</translation>
    </message>
    <message>
        <source>The distance of the measured steps divided by their time, or a belt's or timed speed.</source>
        <translation>La distancia de los pasos medidos dividida por su tiempo, o la velocidad de la cinta o la cronometrada.</translation>
    </message>
    <message>
        <source>The distance walked during one sample.</source>
        <translation>La distancia recorrida durante una muestra.</translation>
    </message>
    <message>
        <source>The distance walked in a timed walk. For the 10 m walk, the timed distance if that is not 10 m.</source>
        <translation>La distancia recorrida en una marcha de tiempo fijo. En la de 10 m, la distancia cronometrada si no es de 10 m.</translation>
    </message>
    <message>
        <source>The dot is the value, the line its 95 % interval, and the shaded band holds 95 % of healthy people.</source>
        <translation>El punto es el valor, la línea su intervalo del 95 %, y la banda sombreada contiene al 95 % de las personas sanas.</translation>
    </message>
    <message>
        <source>The dot is your value, and the line how far off the measurement may be. A ring is your value at the visit before. Most healthy people are in the shaded band. Cadence is the number of steps you take in a minute. Your clinician can tell you what this means for you.</source>
        <translation>El punto es su valor, y la línea cuánto puede desviarse la medición. Un anillo es su valor en la visita anterior. La mayoría de las personas sanas está en la banda sombreada. La cadencia es el número de pasos que da en un minuto. Su profesional sanitario puede explicarle qué significa para usted.</translation>
    </message>
    <message>
        <source>The earlier value is flagged, so read the change with care.</source>
        <translation>El valor anterior está señalado; lea el cambio con cautela.</translation>
    </message>
    <message>
        <source>The estimate was not trained on people of this height, so it may lie outside its interval. Time a known distance.</source>
        <translation>La estimación no se entrenó con personas de esta estatura, así que puede quedar fuera de su intervalo. Cronometre una distancia conocida.</translation>
    </message>
    <message>
        <source>The even over the odd among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>Pares divididos por impares entre los 20 primeros armónicos de una zancada; a mayor valor, más simetría.</translation>
    </message>
    <message>
        <source>The event at %1 s has no side, which a C3D file needs.</source>
        <translation>El evento en %1 s no tiene lado, y un archivo C3D lo necesita.</translation>
    </message>
    <message>
        <source>The events have been edited since this report was made.</source>
        <translation>Los eventos se han modificado desde que se creó este informe.</translation>
    </message>
    <message>
        <source>The events have not been reviewed. Doubtful steps: %1.</source>
        <translation>Los eventos no se han revisado. Pasos dudosos: %1.</translation>
    </message>
    <message>
        <source>The events were found with low confidence.</source>
        <translation>Los eventos se detectaron con confianza baja.</translation>
    </message>
    <message>
        <source>The export does not give the side of every footfall.</source>
        <translation>La exportación no indica el lado de todas las pisadas.</translation>
    </message>
    <message>
        <source>The export does not show which step each length belongs to. As in PKMAS, it is taken to end at that foot's next contact. Export the heel locations too, to be sure.</source>
        <translation>La exportación no muestra a qué paso corresponde cada longitud. Como en PKMAS, se supone que termina en el siguiente contacto de ese pie. Para asegurarse, exporte también la posición de los talones.</translation>
    </message>
    <message>
        <source>The export has no measured markers, so those fitted to the skeleton were used.</source>
        <translation>La exportación no tiene marcadores medidos, así que se usaron los ajustados al esqueleto.</translation>
    </message>
    <message>
        <source>The factors make more than %1 groups. A measured number belongs in the model as a covariate, not as a factor.</source>
        <translation>Los factores forman más de %1 grupos. Un valor medido debe entrar en el modelo como covariable, no como factor.</translation>
    </message>
    <message>
        <source>The feet do not land in turn. Check that the two recordings are of different feet and are on one clock.</source>
        <translation>Los pies no se apoyan de forma alterna. Compruebe que los dos registros son de pies distintos y comparten reloj.</translation>
    </message>
    <message>
        <source>The feet swing toward their heels. If the person walks backward, these events are wrong; if not, the heel and toe markers are swapped.</source>
        <translation>Los pies oscilan hacia los talones. Si la persona camina hacia atrás, estos eventos son erróneos; si no, los marcadores del talón y de la punta están intercambiados.</translation>
    </message>
    <message>
        <source>The file can be read. It holds no accelerometer.</source>
        <translation>El archivo se puede leer. No contiene ningún acelerómetro.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>No se puede abrir el archivo: %1.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>No se puede leer el archivo (%1).</translation>
    </message>
    <message>
        <source>The file cannot be replaced, probably because another program has it open.</source>
        <translation>No se puede reemplazar el archivo, probablemente porque está abierto en otro programa.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>No se puede escribir el archivo (%1).</translation>
    </message>
    <message>
        <source>The file declares %1 Hz, but its times give %2 Hz, which is used. If that is wrong, state the rate (--rate).</source>
        <translation>El archivo declara %1 Hz, pero sus tiempos dan %2 Hz, que es lo que se usa. Si no es correcto, indique la frecuencia (--rate).</translation>
    </message>
    <message>
        <source>The file does not give its scale. By the size of gravity, it is taken to be %1 counts to 1 g.</source>
        <translation>El archivo no indica su escala. Por la magnitud de la gravedad, se supone que %1 cuentas equivalen a 1 g.</translation>
    </message>
    <message>
        <source>The file does not hold what the method “%1” needs.</source>
        <translation>El archivo no contiene lo que necesita el método «%1».</translation>
    </message>
    <message>
        <source>The file gives neither a sampling rate nor times.</source>
        <translation>El archivo no indica frecuencia de muestreo ni tiempos.</translation>
    </message>
    <message>
        <source>The file gives no frame rate between %1 and %2 Hz.</source>
        <translation>El archivo no indica una frecuencia de fotogramas entre %1 y %2 Hz.</translation>
    </message>
    <message>
        <source>The file gives no length unit. By the size of the body it was taken to be %1.</source>
        <translation>El archivo no indica la unidad de longitud. Por el tamaño del cuerpo, se supuso que es %1.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate, and column “%1”, which starts with “%2”, does not hold rising times in a unit that can be told.</source>
        <translation>El archivo no indica la frecuencia de muestreo, y la columna «%1», que empieza por «%2», no contiene tiempos crecientes en una unidad reconocible.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate.</source>
        <translation>El archivo no indica la frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>The file goes on after its last record, number %1. The rest was left out.</source>
        <translation>El archivo continúa tras su último bloque de datos, el número %1. El resto se omitió.</translation>
    </message>
    <message>
        <source>The file has angles but nothing to find events in. Place the heel strikes by hand, or keep its forces or markers beside it under a like name.</source>
        <translation>El archivo tiene ángulos, pero nada en lo que buscar eventos. Coloque los contactos del talón a mano, o guarde sus fuerzas o marcadores al lado con un nombre parecido.</translation>
    </message>
    <message>
        <source>The file has been moved or changed since it was imported.</source>
        <translation>El archivo se ha movido o modificado desde que se importó.</translation>
    </message>
    <message>
        <source>The file has gait events of several people. Only those of one were read.</source>
        <translation>El archivo tiene eventos de la marcha de varias personas. Solo se leyeron los de una.</translation>
    </message>
    <message>
        <source>The file has more than %1 footfalls.</source>
        <translation>El archivo tiene más de %1 pisadas.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers or %2 marker positions.</source>
        <translation>El archivo tiene más de %1 marcadores o %2 posiciones de marcadores.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers, %2 frames or %3 marker positions.</source>
        <translation>El archivo tiene más de %1 marcadores, %2 fotogramas o %3 posiciones de marcadores.</translation>
    </message>
    <message>
        <source>The file has more than the limit of 10 million events.</source>
        <translation>El archivo supera el límite de 10 millones de eventos.</translation>
    </message>
    <message>
        <source>The file has no POINT parameters, so it was read by its header alone.</source>
        <translation>El archivo no tiene parámetros POINT, así que se leyó solo según su cabecera.</translation>
    </message>
    <message>
        <source>The file has no clock, so days count from its start and any 12 hours of wear will do.</source>
        <translation>El archivo no tiene reloj, así que los días cuentan desde su inicio y bastan 12 horas de uso cualesquiera.</translation>
    </message>
    <message>
        <source>The file has no column “side”, so left and right are unknown.</source>
        <translation>El archivo no tiene la columna «side», así que no se distingue izquierda de derecha.</translation>
    </message>
    <message>
        <source>The file has no ground reaction forces, and no joint angles under a known name.</source>
        <translation>El archivo no tiene fuerzas de reacción del suelo ni ángulos articulares con un nombre conocido.</translation>
    </message>
    <message>
        <source>The file has no marker positions.</source>
        <translation>El archivo no tiene posiciones de marcadores.</translation>
    </message>
    <message>
        <source>The file has no row of numbers below its header.</source>
        <translation>El archivo no tiene ninguna fila de números bajo su cabecera.</translation>
    </message>
    <message>
        <source>The file holds a second set of angles, which was not read: %1. To read that one, choose it under “Names in the file” (--name).</source>
        <translation>El archivo contiene un segundo conjunto de ángulos, que no se leyó: %1. Para leerlo, elíjalo en «Nombres del archivo» (--name).</translation>
    </message>
    <message>
        <source>The file holds no acceleration.</source>
        <translation>El archivo no contiene aceleración.</translation>
    </message>
    <message>
        <source>The file holds no plain array of samples. Tables, records and other objects are not read.</source>
        <translation>El archivo no contiene ninguna matriz simple de muestras. No se leen tablas, estructuras ni otros objetos.</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>El archivo no contiene muestras.</translation>
    </message>
    <message>
        <source>The file holds no table of normal curves.</source>
        <translation>El archivo no contiene ninguna tabla de curvas normales.</translation>
    </message>
    <message>
        <source>The file holds no table of reference values.</source>
        <translation>El archivo no contiene ninguna tabla de valores de referencia.</translation>
    </message>
    <message>
        <source>The file holds no table.</source>
        <translation>El archivo no contiene ninguna tabla.</translation>
    </message>
    <message>
        <source>The file holds several sensors or trials (%1). “%2” was read; to read another, choose it (--part).</source>
        <translation>El archivo contiene varios sensores o ensayos (%1). Se leyó «%2»; para leer otro, elíjalo (--part).</translation>
    </message>
    <message>
        <source>The file holds the markers of %1 people. The one with marker number %2 is measured. If that is not the patient, choose the markers (--marker %3).</source>
        <translation>El archivo contiene los marcadores de %1 personas. Se mide la que lleva el marcador número %2. Si no es el paciente, elija los marcadores (--marker %3).</translation>
    </message>
    <message>
        <source>The file is cut off after record %1.</source>
        <translation>El archivo está truncado tras el bloque de datos %1.</translation>
    </message>
    <message>
        <source>The file is cut off in line %1, which was left out.</source>
        <translation>El archivo está truncado en la línea %1, que se omitió.</translation>
    </message>
    <message>
        <source>The file is cut off in page %1. Its whole samples were kept.</source>
        <translation>El archivo está truncado en la página %1. Se conservaron sus muestras completas.</translation>
    </message>
    <message>
        <source>The file is cut off inside its last block, which was left out.</source>
        <translation>El archivo está truncado en su último bloque, que se omitió.</translation>
    </message>
    <message>
        <source>The file is cut off: it holds %1 of its %2 frames.</source>
        <translation>El archivo está truncado: contiene %1 de sus %2 fotogramas.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so the end of the recording may be missing.</source>
        <translation>El archivo está dañado o truncado, así que puede faltar el final del registro.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so trials or reference events may be missing.</source>
        <translation>El archivo está dañado o truncado, así que pueden faltar ensayos o eventos de referencia.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The file is not in Unicode and seems not to be in a Western European alphabet, so its names may be garbled. Save it as UTF-8.</source>
        <translation>El archivo no está en Unicode ni parece usar un alfabeto de Europa occidental, así que sus nombres pueden verse mal. Guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>The file labels this sensor “%1”. If it was worn there, do not use the results: the methods are not made for the wrist.</source>
        <translation>El archivo identifica este sensor como «%1». Si se llevó ahí, no use los resultados: los métodos no están hechos para la muñeca.</translation>
    </message>
    <message>
        <source>The file lists no events.</source>
        <translation>El archivo no incluye ningún evento.</translation>
    </message>
    <message>
        <source>The file names no markers.</source>
        <translation>El archivo no nombra ningún marcador.</translation>
    </message>
    <message>
        <source>The file names the patient and is not encrypted. Send it by a secure way.</source>
        <translation>El archivo identifica al paciente y no está cifrado. Envíelo por un medio seguro.</translation>
    </message>
    <message>
        <source>The file reads as %1 samples at %2 Hz, lasting %3 s.</source>
        <translation>El archivo se lee como %1 muestras a %2 Hz, con una duración de %3 s.</translation>
    </message>
    <message>
        <source>The file seems to be cut off in line %1, which was left out. %2</source>
        <translation>El archivo parece truncado en la línea %1, que se omitió. %2</translation>
    </message>
    <message>
        <source>The file was read with the answers given for an earlier one with the same columns: %1.</source>
        <translation>El archivo se leyó con las respuestas dadas para otro anterior con las mismas columnas: %1.</translation>
    </message>
    <message>
        <source>The file's header and its parameters disagree on %1. The header was followed wherever its value is possible.</source>
        <translation>La cabecera del archivo y sus parámetros discrepan en %1. Se siguió la cabecera siempre que su valor era posible.</translation>
    </message>
    <message>
        <source>The file's times are UTC. Its days follow the time zone %1.</source>
        <translation>Las horas del archivo son UTC. Sus días siguen la zona horaria %1.</translation>
    </message>
    <message>
        <source>The file's unit cannot be right. Gravity measures %1, so the values are taken to be in %2. If that is wrong, state the unit (--units).</source>
        <translation>La unidad del archivo no puede ser correcta. La gravedad mide %1, así que se supone que los valores están en %2. Si no es así, indique la unidad (--units).</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>No se puede crear la carpeta.</translation>
    </message>
    <message>
        <source>The folder for temporary files is full or cannot be written.</source>
        <translation>La carpeta de archivos temporales está llena o no admite escritura.</translation>
    </message>
    <message>
        <source>The frame numbers rise in steps of %1, so the rows are taken to be at %2 Hz.</source>
        <translation>Los números de fotograma aumentan de %1 en %1, así que se supone que las filas están a %2 Hz.</translation>
    </message>
    <message>
        <source>The frames are not in order: %2 follows %1.</source>
        <translation>Los fotogramas no están en orden: el %2 sigue al %1.</translation>
    </message>
    <message>
        <source>The frames jump from %1 to %2.</source>
        <translation>Los fotogramas saltan del %1 al %2.</translation>
    </message>
    <message>
        <source>The frequency below which 95 % of its power lies.</source>
        <translation>La frecuencia por debajo de la cual está el 95 % de su potencia.</translation>
    </message>
    <message>
        <source>The grey band is the mean ± 1 SD of “%1”.</source>
        <translation>La banda gris es la media ± 1 DE de «%1».</translation>
    </message>
    <message>
        <source>The gyroscope has another rate than the accelerometer, so it is not used.</source>
        <translation>El giroscopio tiene una frecuencia distinta de la del acelerómetro, así que no se usa.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit, and its values are too large for deg/s, so it is not used.</source>
        <translation>El giroscopio no tiene unidad y sus valores son demasiado grandes para ser °/s, así que no se usa.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit. Its values are too small for deg/s, so they are taken to be in rad/s.</source>
        <translation>El giroscopio no tiene unidad. Sus valores son demasiado pequeños para ser °/s, así que se supone que están en rad/s.</translation>
    </message>
    <message>
        <source>The gyroscope is missing from part of the recording, so it is not used.</source>
        <translation>El giroscopio falta en parte del registro, así que no se usa.</translation>
    </message>
    <message>
        <source>The header does not say inDegrees. By their size, the angles were taken as radians.</source>
        <translation>La cabecera no indica inDegrees. Por su tamaño, los ángulos se leyeron como radianes.</translation>
    </message>
    <message>
        <source>The header gives the number of frames as %1, but the file has %2.</source>
        <translation>Según la cabecera, el número de fotogramas es %1, pero el archivo tiene %2.</translation>
    </message>
    <message>
        <source>The header gives the number of markers as %1, but the file names %2.</source>
        <translation>Según la cabecera, el número de marcadores es %1, pero el archivo nombra %2.</translation>
    </message>
    <message>
        <source>The header is incomplete, and no data follow it.</source>
        <translation>La cabecera está incompleta y no le siguen datos.</translation>
    </message>
    <message>
        <source>The header of this EDF file is damaged or cut off.</source>
        <translation>La cabecera de este archivo EDF está dañada o truncada.</translation>
    </message>
    <message>
        <source>The header of this GENEActiv file lacks its calibration.</source>
        <translation>A la cabecera de este archivo de GENEActiv le falta la calibración.</translation>
    </message>
    <message>
        <source>The header promises %1 pages, but the file ends after %2.</source>
        <translation>La cabecera anuncia %1 páginas, pero el archivo termina después de %2.</translation>
    </message>
    <message>
        <source>The intervals cover the variation between steps, and not the method's own error.</source>
        <translation>Los intervalos cubren la variación entre pasos, no el error propio del método.</translation>
    </message>
    <message>
        <source>The knee never bends by %1°, as it does in any healthy walk.</source>
        <translation>La rodilla nunca se flexiona %1°, como ocurre en toda marcha sana.</translation>
    </message>
    <message>
        <source>The lab's database is not there.</source>
        <translation>No se encuentra la base de datos del laboratorio.</translation>
    </message>
    <message>
        <source>The lab's database. The default is the one last chosen in the window.</source>
        <translation>La base de datos del laboratorio. De forma predeterminada, la última elegida en la ventana.</translation>
    </message>
    <message>
        <source>The landing</source>
        <translation>El impacto</translation>
    </message>
    <message>
        <source>The least gap between the peaks around which the template's sections are cut. The paper's 40 % lets second peaks in; 70 % is ours.</source>
        <translation>La separación mínima entre los picos en torno a los que se cortan los segmentos del patrón. El 40 % del artículo deja entrar picos secundarios; el 70 % es nuestro.</translation>
    </message>
    <message>
        <source>The left heel's recording does not move like a foot.</source>
        <translation>El registro del talón izquierdo no se mueve como un pie.</translation>
    </message>
    <message>
        <source>The length of the line that this acceleration draws. It grows with the time stood.</source>
        <translation>La longitud de la línea que traza esta aceleración. Crece con el tiempo de pie.</translation>
    </message>
    <message>
        <source>The loops a second that would cover the path at the mean distance from its centre.</source>
        <translation>Las vueltas por segundo que cubrirían la trayectoria a la distancia media de su centro.</translation>
    </message>
    <message>
        <source>The manifest lists no recordings.</source>
        <translation>El manifiesto no incluye ningún registro.</translation>
    </message>
    <message>
        <source>The marker's forward speed at the event. Ours was set against force plates.</source>
        <translation>La velocidad de avance del marcador en el evento. Nuestro valor se ajustó con plataformas de fuerzas.</translation>
    </message>
    <message>
        <source>The markers, forces or footfalls were stored in a layout that this version does not know.</source>
        <translation>Los marcadores, las fuerzas o las pisadas se guardaron en un formato que esta versión no conoce.</translation>
    </message>
    <message>
        <source>The mean absolute error is %1 ms (%2 %) and the bias %3 ms. Steps compared: %4.</source>
        <translation>El error absoluto medio es de %1 ms (%2 %) y el sesgo, de %3 ms. Pasos comparados: %4.</translation>
    </message>
    <message>
        <source>The mean angle of a turn.</source>
        <translation>El ángulo medio de un giro.</translation>
    </message>
    <message>
        <source>The mean number of heel strikes in a turn.</source>
        <translation>El número medio de contactos del talón en un giro.</translation>
    </message>
    <message>
        <source>The mean number of its maxima in a pass.</source>
        <translation>El número medio de sus máximos en una pasada.</translation>
    </message>
    <message>
        <source>The mean number of its minima in a pass.</source>
        <translation>El número medio de sus mínimos en una pasada.</translation>
    </message>
    <message>
        <source>The mean number of times that it crosses its mean in a pass.</source>
        <translation>El número medio de veces que cruza su media en una pasada.</translation>
    </message>
    <message>
        <source>The mean of a day's bouts, averaged over the valid days.</source>
        <translation>La media de los episodios de un día, promediada sobre los días válidos.</translation>
    </message>
    <message>
        <source>The mean of the filtered vertical acceleration, gravity included.</source>
        <translation>La media de la aceleración vertical filtrada, incluida la gravedad.</translation>
    </message>
    <message>
        <source>The mean percentage of a stride from this foot's heel strike to the other's toe-off.</source>
        <translation>El porcentaje medio de una zancada desde el contacto del talón de este pie hasta el despegue de los dedos del otro.</translation>
    </message>
    <message>
        <source>The mean speed of the inverted pendulum, with no correction.</source>
        <translation>La velocidad media según el péndulo invertido, sin corrección.</translation>
    </message>
    <message>
        <source>The mean step length of the inverted pendulum, with no correction.</source>
        <translation>La longitud media del paso según el péndulo invertido, sin corrección.</translation>
    </message>
    <message>
        <source>The mean time from a toe-off to the same foot's next.</source>
        <translation>El tiempo medio desde un despegue de los dedos hasta el siguiente del mismo pie.</translation>
    </message>
    <message>
        <source>The mean time from the start of the bow until upright.</source>
        <translation>El tiempo medio desde el inicio de la inclinación hasta estar erguido.</translation>
    </message>
    <message>
        <source>The mean time from this foot's heel strike to the other foot's toe-off.</source>
        <translation>El tiempo medio desde el contacto del talón de este pie hasta el despegue de los dedos del otro.</translation>
    </message>
    <message>
        <source>The mean time that a turn takes.</source>
        <translation>La duración media de un giro.</translation>
    </message>
    <message>
        <source>The median of a day's bouts, averaged over the valid days.</source>
        <translation>La mediana de los episodios de un día, promediada sobre los días válidos.</translation>
    </message>
    <message>
        <source>The methods agree exactly, so there is no interval.</source>
        <translation>Los métodos concuerdan exactamente, así que no hay intervalo.</translation>
    </message>
    <message>
        <source>The methods disagree so much more than the cases differ that this ICC is not defined.</source>
        <translation>La discrepancia entre métodos supera tanto la diferencia entre casos que este ICC no está definido.</translation>
    </message>
    <message>
        <source>The model could not be fitted to these values.</source>
        <translation>No se pudo ajustar el modelo a estos valores.</translation>
    </message>
    <message>
        <source>The model fits every case exactly, which leaves no error to test against.</source>
        <translation>El modelo se ajusta exactamente a todos los casos, por lo que no queda error con el que contrastar.</translation>
    </message>
    <message>
        <source>The name of “%1” holds another patient's ID. Check that it is this patient's.</source>
        <translation>El nombre de «%1» contiene el ID de otro paciente. Compruebe que es de este paciente.</translation>
    </message>
    <message>
        <source>The new height has lifted the visit's signature.</source>
        <translation>La nueva estatura ha retirado la firma de la visita.</translation>
    </message>
    <message>
        <source>The normal curves lack some of the score's nine angles.</source>
        <translation>A las curvas normales les faltan algunos de los nueve ángulos de la puntuación.</translation>
    </message>
    <message>
        <source>The notes, date, settings or passes of “%1” differ in the file, and stay as they are here.</source>
        <translation>Las notas, la fecha, los ajustes o las pasadas de «%1» difieren en el archivo y aquí se mantienen sin cambios.</translation>
    </message>
    <message>
        <source>The number of columns is %1 in the table, but %2 in its _channels.tsv.</source>
        <translation>El número de columnas es %1 en la tabla, pero %2 en su _channels.tsv.</translation>
    </message>
    <message>
        <source>The number of stops that last longer than a step can.</source>
        <translation>El número de paradas que duran más de lo que puede durar un paso.</translation>
    </message>
    <message>
        <source>The number of times that gait froze.</source>
        <translation>El número de veces que se congeló la marcha.</translation>
    </message>
    <message>
        <source>The number of turns while walking.</source>
        <translation>El número de giros durante la marcha.</translation>
    </message>
    <message>
        <source>The numbers in this row contradict each other.</source>
        <translation>Los números de esta fila se contradicen.</translation>
    </message>
    <message>
        <source>The odd over the even among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>Impares divididos por pares entre los 20 primeros armónicos de una zancada; a mayor valor, más simetría.</translation>
    </message>
    <message>
        <source>The original recordings, exported reports and tables, and copies made by other programs have not been touched.</source>
        <translation>No se han tocado los registros originales, los informes y tablas exportados ni las copias hechas por otros programas.</translation>
    </message>
    <message>
        <source>The other foot's toe-off comes before this heel strike.</source>
        <translation>El despegue de los dedos del otro pie ocurre antes de este contacto del talón.</translation>
    </message>
    <message>
        <source>The p of an ANOVA of sensor − reference (Sejdić 2016). People who walked under several conditions have a random intercept.</source>
        <translation>La p de un ANOVA de sensor − referencia (Sejdić 2016). Las personas que caminaron en varias condiciones tienen un intercepto aleatorio.</translation>
    </message>
    <message>
        <source>The p of each term of a linear mixed model with a random intercept for each person (Sejdić 2016), and across conditions random terms for each person's conditions and systems. A small p for the interaction means that the systems disagree on the difference. The contrasts show it as each system finds it.</source>
        <translation>La p de cada término de un modelo lineal mixto con un intercepto aleatorio por persona (Sejdić 2016) y, entre condiciones, términos aleatorios para las condiciones y los sistemas de cada una. Una p pequeña en la interacción significa que los sistemas discrepan en la diferencia. Los contrastes la muestran tal como la encuentra cada sistema.</translation>
    </message>
    <message>
        <source>The p of the group, by each system alone (Godfrey 2015). The ANCOVA allows for height.</source>
        <translation>La p del grupo, según cada sistema por separado (Godfrey 2015). El ANCOVA ajusta por estatura.</translation>
    </message>
    <message>
        <source>The packed data would expand past the limit of 32 GiB or of %1 times their size.</source>
        <translation>Al descomprimirse, los datos superarían el límite de 32 GiB o de %1 veces su tamaño.</translation>
    </message>
    <message>
        <source>The packed file is damaged or cut off. What could be unpacked was read, but it may hold wrong values.</source>
        <translation>El archivo comprimido está dañado o truncado. Se leyó lo que se pudo descomprimir, pero puede contener valores erróneos.</translation>
    </message>
    <message>
        <source>The paper takes peaks of AP, which suit a sensor on the heel itself. The landing, our default, is found anywhere on the shoe.</source>
        <translation>El artículo usa los picos de AP, adecuados para un sensor en el propio talón. El impacto, nuestra opción predeterminada, se detecta en cualquier parte del calzado.</translation>
    </message>
    <message>
        <source>The paper takes the flattest AP. The steepest, our default, has half the error.</source>
        <translation>El artículo usa la pendiente mínima de AP. La máxima, nuestra opción predeterminada, tiene la mitad de error.</translation>
    </message>
    <message>
        <source>The paper's fourth-order Butterworth filter. It is skipped where the sample rate is not above twice this.</source>
        <translation>El filtro Butterworth de cuarto orden del artículo. No se aplica si la frecuencia de muestreo no supera el doble de este valor.</translation>
    </message>
    <message>
        <source>The papers' methods use the plain pendulum. The others use the best estimate, which is a learned model.</source>
        <translation>Los métodos de los artículos usan el péndulo sin corregir. Los demás usan la mejor estimación, que es un modelo aprendido.</translation>
    </message>
    <message>
        <source>The passes have fewer than three footfalls on average. If the rows were sorted in a spreadsheet, export the test again.</source>
        <translation>Las pasadas tienen de media menos de tres pisadas. Si las filas se reordenaron en una hoja de cálculo, exporte de nuevo la prueba.</translation>
    </message>
    <message>
        <source>The passes overlap in time, so they are not on the sensor's clock.</source>
        <translation>Las pasadas se solapan en el tiempo, así que no siguen el reloj del sensor.</translation>
    </message>
    <message>
        <source>The patient has been deleted.</source>
        <translation>El paciente se ha eliminado.</translation>
    </message>
    <message>
        <source>The patient now has more than one session of the recording “%1”.</source>
        <translation>El paciente tiene ahora más de una sesión del registro «%1».</translation>
    </message>
    <message>
        <source>The patient was written to %1</source>
        <translation>El paciente se exportó a %1</translation>
    </message>
    <message>
        <source>The pelvis is %1 m from the heel. Check the file's length unit and the choice of markers.</source>
        <translation>La pelvis está a %1 m del talón. Compruebe la unidad de longitud del archivo y la elección de marcadores.</translation>
    </message>
    <message>
        <source>The pendulum gives steps that are too short. The default is mobgap's; Zijlstra and Hof 2003 use 1.25.</source>
        <translation>El péndulo da pasos demasiado cortos. El valor predeterminado es el de mobgap; Zijlstra y Hof 2003 usan 1,25.</translation>
    </message>
    <message>
        <source>The pendulum's speed times the correction factor.</source>
        <translation>La velocidad del péndulo por el factor de corrección.</translation>
    </message>
    <message>
        <source>The pendulum's step length times the correction factor.</source>
        <translation>La longitud del paso del péndulo por el factor de corrección.</translation>
    </message>
    <message>
        <source>The person stands still for 30 s, looking ahead and not talking. Stay close enough to catch them. Record each condition by itself.</source>
        <translation>La persona permanece quieta de pie 30 s, mirando al frente y sin hablar. Quédese lo bastante cerca para sujetarla. Registre cada condición por separado.</translation>
    </message>
    <message>
        <source>The person turns or walks across the lab's axis, which distorts pelvic rotation, foot progression and the score.</source>
        <translation>La persona gira o camina de través al eje del laboratorio, lo que distorsiona la rotación pélvica, la progresión del pie y la puntuación.</translation>
    </message>
    <message>
        <source>The plates' forces were smoothed, which makes their strikes early, so they do not replace the stored events.</source>
        <translation>Las fuerzas de las plataformas se suavizaron, lo que adelanta sus contactos, así que no sustituyen a los eventos guardados.</translation>
    </message>
    <message>
        <source>The range is the lowest to the highest of a small group.</source>
        <translation>El rango va del valor más bajo al más alto de un grupo pequeño.</translation>
    </message>
    <message>
        <source>The range is the middle 95 % of the group's sessions.</source>
        <translation>El rango abarca el 95 % central de las sesiones del grupo.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low to time steps. Record at 50 Hz or more.</source>
        <translation>La frecuencia de %1 Hz es demasiado baja para medir el tiempo de los pasos. Registre a 50 Hz o más.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz was used, but the time column implies %2 Hz. If that is right, state it.</source>
        <translation>Se usó la frecuencia de %1 Hz, pero la columna de tiempo implica %2 Hz. Si esta es la correcta, indíquela.</translation>
    </message>
    <message>
        <source>The record has been erased from the database.</source>
        <translation>El elemento se ha borrado definitivamente de la base de datos.</translation>
    </message>
    <message>
        <source>The record is no longer in this database.</source>
        <translation>El elemento ya no está en esta base de datos.</translation>
    </message>
    <message>
        <source>The recording did not come from a C3D file, or that was too large to keep.</source>
        <translation>El registro no procede de un archivo C3D, o este era demasiado grande para conservarlo.</translation>
    </message>
    <message>
        <source>The recording does not fit in this computer's memory.</source>
        <translation>El registro no cabe en la memoria de este equipo.</translation>
    </message>
    <message>
        <source>The recording has %1 gaps, %2 s in all, the first at %3 s. No step is counted in or across them.</source>
        <translation>El registro tiene %1 huecos, %2 s en total, el primero en el instante %3 s. No se cuenta ningún paso que caiga en ellos o los atraviese.</translation>
    </message>
    <message>
        <source>The recording has a gap of %1 s at %2 s. No step is counted in or across it.</source>
        <translation>El registro tiene un hueco de %1 s en el instante %2 s. No se cuenta ningún paso que caiga en él o lo atraviese.</translation>
    </message>
    <message>
        <source>The recording has gaps, but this record does not give its time.</source>
        <translation>El registro tiene huecos, pero este bloque de datos no indica su tiempo.</translation>
    </message>
    <message>
        <source>The recording has more than the limit of %1 million samples.</source>
        <translation>El registro supera el límite de %1 millones de muestras.</translation>
    </message>
    <message>
        <source>The recording has no samples in the walk from %1 s to %2 s.</source>
        <translation>El registro no tiene muestras en el tramo de %1 s a %2 s.</translation>
    </message>
    <message>
        <source>The recording holds no gravity, so which way is up was judged from the steps alone. Check the axes.</source>
        <translation>El registro no contiene la gravedad, así que la dirección hacia arriba se dedujo solo de los pasos. Compruebe los ejes.</translation>
    </message>
    <message>
        <source>The recording holds several attempts. This is the one with the most steps.</source>
        <translation>El registro contiene varios intentos. Este es el que tiene más pasos.</translation>
    </message>
    <message>
        <source>The recording is too large to store: its markers and forces take more than 1 GB.</source>
        <translation>El registro es demasiado grande para guardarlo: sus marcadores y fuerzas ocupan más de 1 GB.</translation>
    </message>
    <message>
        <source>The reference does not give it.</source>
        <translation>La referencia no da este dato.</translation>
    </message>
    <message>
        <source>The reference has been removed from its session.</source>
        <translation>La referencia se ha quitado de su sesión.</translation>
    </message>
    <message>
        <source>The reference has no toe-offs.</source>
        <translation>La referencia no tiene despegues de los dedos.</translation>
    </message>
    <message>
        <source>The reference's value is about zero.</source>
        <translation>El valor de la referencia es casi cero.</translation>
    </message>
    <message>
        <source>The report could not be printed.</source>
        <translation>No se pudo imprimir el informe.</translation>
    </message>
    <message>
        <source>The report has been deleted.</source>
        <translation>El informe se ha eliminado.</translation>
    </message>
    <message>
        <source>The rest of the circuit, which is left out (Godfrey 2015).</source>
        <translation>El resto del circuito, que se omite (Godfrey 2015).</translation>
    </message>
    <message>
        <source>The right heel's recording does not move like a foot.</source>
        <translation>El registro del talón derecho no se mueve como un pie.</translation>
    </message>
    <message>
        <source>The ring and the change are against %1.</source>
        <translation>El anillo y el cambio se refieren al %1.</translation>
    </message>
    <message>
        <source>The roles are %1.</source>
        <translation>Las funciones son %1.</translation>
    </message>
    <message>
        <source>The root mean square of the filtered vertical acceleration, gravity included.</source>
        <translation>La media cuadrática de la aceleración vertical filtrada, incluida la gravedad.</translation>
    </message>
    <message>
        <source>The root mean square of the lower back's horizontal acceleration.</source>
        <translation>La media cuadrática de la aceleración horizontal de la zona lumbar.</translation>
    </message>
    <message>
        <source>The row has more cells than the others.</source>
        <translation>La fila tiene más celdas que las demás.</translation>
    </message>
    <message>
        <source>The row names both sides.</source>
        <translation>La fila indica ambos lados.</translation>
    </message>
    <message>
        <source>The row names no event.</source>
        <translation>La fila no indica ningún evento.</translation>
    </message>
    <message>
        <source>The rows are from several sensors in turn, as column “%1” shows.</source>
        <translation>Las filas son de varios sensores que se alternan, como muestra la columna «%1».</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, so they were interpolated.</source>
        <translation>Las filas no están espaciadas uniformemente en el tiempo, así que se interpolaron.</translation>
    </message>
    <message>
        <source>The rows have %1 cells but only %2 columns have a name, so commas seem to be both the separator and the decimal mark.</source>
        <translation>Las filas tienen %1 celdas, pero solo %2 columnas tienen nombre, así que la coma parece ser a la vez separador de celdas y signo decimal.</translation>
    </message>
    <message>
        <source>The rows seem to be from %1 sensors in turn: each is unlike the row above it, but like the one %1 rows up.</source>
        <translation>Las filas parecen ser de %1 sensores por turnos: cada una difiere de la anterior, pero se parece a la que está %1 filas más arriba.</translation>
    </message>
    <message>
        <source>The same file is given for both heels.</source>
        <translation>Se ha indicado el mismo archivo para ambos talones.</translation>
    </message>
    <message>
        <source>The same in one direction.</source>
        <translation>Lo mismo en una sola dirección.</translation>
    </message>
    <message>
        <source>The sample rate is too low for all 20 harmonics.</source>
        <translation>La frecuencia de muestreo es demasiado baja para abarcar los 20 armónicos.</translation>
    </message>
    <message>
        <source>The samples are %1 s apart, so this is not raw acceleration.</source>
        <translation>Las muestras están separadas %1 s, así que no es aceleración en bruto.</translation>
    </message>
    <message>
        <source>The sampling rate (--rate) must be from %1 to %2 Hz.</source>
        <translation>La frecuencia de muestreo (--rate) debe estar entre %1 y %2 Hz.</translation>
    </message>
    <message>
        <source>The score is defined for the angles of Plug-in Gait, and these are an OpenSim model's.</source>
        <translation>La puntuación está definida para los ángulos de Plug-in Gait, y estos son de un modelo de OpenSim.</translation>
    </message>
    <message>
        <source>The sensor and both references, on the steps that all three have.</source>
        <translation>El sensor y ambas referencias, en los pasos presentes en los tres.</translation>
    </message>
    <message>
        <source>The sensor does not move at all.</source>
        <translation>El sensor no se mueve en absoluto.</translation>
    </message>
    <message>
        <source>The sensor has no event where the reference was looking.</source>
        <translation>El sensor no tiene eventos donde la referencia estaba midiendo.</translation>
    </message>
    <message>
        <source>The sensor lay still here. Check that it was not worn.</source>
        <translation>El sensor estuvo quieto aquí. Compruebe que no se llevaba puesto.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. Each part of the recording has its own axes. If the sensor stayed in place, state the axes.</source>
        <translation>Parece que el sensor se colocó de otra manera hacia los %1 s. Cada parte del registro tiene sus propios ejes. Si el sensor no se movió, indique los ejes.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. The stated axes were used throughout, so they are wrong for a part of the recording.</source>
        <translation>Parece que el sensor se colocó de otra manera hacia los %1 s. Los ejes indicados se usaron en todo el registro, así que son erróneos en una parte de él.</translation>
    </message>
    <message>
        <source>The sensor was turned by %1°.</source>
        <translation>El sensor estaba girado %1°.</translation>
    </message>
    <message>
        <source>The sensor's estimate, scaled to the tape's distance if there is one.</source>
        <translation>La estimación del sensor, ajustada a la distancia de la cinta si la hay.</translation>
    </message>
    <message>
        <source>The sensor's events have no toe-offs.</source>
        <translation>Los eventos del sensor no incluyen despegues de los dedos.</translation>
    </message>
    <message>
        <source>The sensor's signal suggests %1 m/s, far from the speed given.</source>
        <translation>La señal del sensor sugiere %1 m/s, lejos de la velocidad indicada.</translation>
    </message>
    <message>
        <source>The sensor's value is far from this. Check the entry and the phases.</source>
        <translation>El valor del sensor difiere mucho de este. Compruebe lo introducido y las fases.</translation>
    </message>
    <message>
        <source>The sensor's value, where the tester's is the result.</source>
        <translation>El valor del sensor, cuando el del examinador es el resultado.</translation>
    </message>
    <message>
        <source>The session has been deleted.</source>
        <translation>La sesión se ha eliminado.</translation>
    </message>
    <message>
        <source>The sex “%1” is not understood.</source>
        <translation>No se reconoce el sexo «%1».</translation>
    </message>
    <message>
        <source>The share of the time on the move, from rising to sitting down, that is spent frozen.</source>
        <translation>La parte del tiempo en movimiento, desde levantarse hasta sentarse, que se pasa en congelación.</translation>
    </message>
    <message>
        <source>The sides of some events (%1) follow OpenSim's habit of putting the right foot first.</source>
        <translation>El lado de algunos eventos (%1) sigue la costumbre de OpenSim de poner primero el pie derecho.</translation>
    </message>
    <message>
        <source>The signal does not repeat from stride to stride.</source>
        <translation>La señal no se repite de una zancada a otra.</translation>
    </message>
    <message>
        <source>The signal has no gravity in it, so the vertical axis and the sensor's tilt cannot be found from it. If you can, export the raw acceleration.</source>
        <translation>La señal no contiene la gravedad, así que no permite obtener el eje vertical ni la inclinación del sensor. Si puede, exporte la aceleración en bruto.</translation>
    </message>
    <message>
        <source>The signal is clipped: %1 values sit at the end of the sensor's range. Record with a wider range.</source>
        <translation>La señal está saturada: %1 valores están en el extremo del rango del sensor. Registre con un rango más amplio.</translation>
    </message>
    <message>
        <source>The signal is flat or missing during the strides.</source>
        <translation>La señal es plana o falta durante las zancadas.</translation>
    </message>
    <message>
        <source>The signal is unlike walking recorded at the lower back. The sensor may have been loose or worn elsewhere, so events and measures may be wrong.</source>
        <translation>La señal no se parece a la marcha registrada en la zona lumbar. El sensor quizá estaba flojo o en otro lugar, así que los eventos y las medidas pueden ser erróneos.</translation>
    </message>
    <message>
        <source>The signed reports that rest on it are erased as well.</source>
        <translation>También se borran los informes firmados que se basan en ello.</translation>
    </message>
    <message>
        <source>The signs are the OpenSim model's own: knee flexion and forward pelvic tilt may be negative.</source>
        <translation>Los signos son los del modelo de OpenSim: la flexión de rodilla y la anteversión pélvica pueden ser negativas.</translation>
    </message>
    <message>
        <source>The sole's angle to the ground as the foot lands; toes up is positive.</source>
        <translation>El ángulo de la suela con el suelo al apoyar el pie; es positivo con los dedos hacia arriba.</translation>
    </message>
    <message>
        <source>The sole's steepest angle to the ground as the foot leaves it; toes down is negative.</source>
        <translation>El mayor ángulo de la suela con el suelo al despegar el pie; es negativo con los dedos hacia abajo.</translation>
    </message>
    <message>
        <source>The stand lasted under %1 s, which misses slow sway. Compare it only with stands as short.</source>
        <translation>La prueba duró menos de %1 s, lo que omite la oscilación lenta. Compárela solo con otras igual de cortas.</translation>
    </message>
    <message>
        <source>The standard deviation of stride time as a percentage of its mean.</source>
        <translation>La desviación estándar del tiempo de zancada como porcentaje de su media.</translation>
    </message>
    <message>
        <source>The standard deviation of the filtered vertical acceleration.</source>
        <translation>La desviación estándar de la aceleración vertical filtrada.</translation>
    </message>
    <message>
        <source>The standard deviation of the time between a foot's toe-offs as a percentage of its mean.</source>
        <translation>La desviación estándar del tiempo entre los despegues de un pie como porcentaje de su media.</translation>
    </message>
    <message>
        <source>The start of the recording</source>
        <translation>Inicio del registro</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, and the file's times, which do not fit it, are ignored.</source>
        <translation>Se usa la frecuencia indicada de %1 Hz y se ignoran los tiempos del archivo, que no concuerdan con ella.</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, though the file's own clock gives %2 Hz.</source>
        <translation>Se usa la frecuencia indicada de %1 Hz, aunque el reloj del archivo da %2 Hz.</translation>
    </message>
    <message>
        <source>The steps are taken from the loads under the feet. The file also has acceleration; to read that instead, choose its columns (--columns).</source>
        <translation>Los pasos se obtienen de las cargas bajo los pies. El archivo también tiene aceleración; para leerla en su lugar, elija sus columnas (--columns).</translation>
    </message>
    <message>
        <source>The steps are unclear in this signal. Check the events before you rely on the measures, and that the sensor sat firmly on the lower back.</source>
        <translation>Los pasos no se distinguen bien en esta señal. Antes de fiarse de las medidas, compruebe los eventos y que el sensor estaba bien sujeto en la zona lumbar.</translation>
    </message>
    <message>
        <source>The steps cover about %1 m.</source>
        <translation>Los pasos cubren unos %1 m.</translation>
    </message>
    <message>
        <source>The steps' sides are not known, so the passes cannot be pooled by foot. Give the first foot.</source>
        <translation>Se desconoce el lado de los pasos, así que las pasadas no pueden combinarse por pie. Indique el primer pie.</translation>
    </message>
    <message>
        <source>The steps' sides are not known.</source>
        <translation>Se desconoce el lado de los pasos.</translation>
    </message>
    <message>
        <source>The stored markers, forces or footfalls are damaged.</source>
        <translation>Los marcadores, las fuerzas o las pisadas guardados están dañados.</translation>
    </message>
    <message>
        <source>The stride time does not vary.</source>
        <translation>El tiempo de zancada no varía.</translation>
    </message>
    <message>
        <source>The systems mostly disagree on left and right. Either one has its sides swapped, or a pass lies one step off.</source>
        <translation>Los sistemas discrepan en izquierda y derecha en la mayoría de los casos. O uno tiene los lados invertidos, o una pasada está desplazada un paso.</translation>
    </message>
    <message>
        <source>The t test compares exactly two groups.</source>
        <translation>La prueba t compara exactamente dos grupos.</translation>
    </message>
    <message>
        <source>The table ends in the last row that a spreadsheet holds, so the rest of the recording may have been cut off. Open the original file.</source>
        <translation>La tabla termina en la última fila que admite una hoja de cálculo, así que el resto del registro puede haberse truncado. Abra el archivo original.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 columns.</source>
        <translation>La tabla supera el límite de %1 columnas.</translation>
    </message>
    <message>
        <source>The table has more than the limit of 20 million cells.</source>
        <translation>La tabla supera el límite de 20 millones de celdas.</translation>
    </message>
    <message>
        <source>The table has no rows of samples.</source>
        <translation>La tabla no tiene filas de muestras.</translation>
    </message>
    <message>
        <source>The table's %1 columns have no names.</source>
        <translation>Las %1 columnas de la tabla no tienen nombre.</translation>
    </message>
    <message>
        <source>The tester's own result. The sensor's is shown beside it.</source>
        <translation>El resultado del examinador. El del sensor se muestra al lado.</translation>
    </message>
    <message>
        <source>The three acceleration columns name different units.</source>
        <translation>Las tres columnas de aceleración indican unidades distintas.</translation>
    </message>
    <message>
        <source>The three acceleration signals lack a common rate or their calibration.</source>
        <translation>A las tres señales de aceleración les falta una frecuencia común o su calibración.</translation>
    </message>
    <message>
        <source>The time %1 is too large.</source>
        <translation>El tiempo %1 es demasiado grande.</translation>
    </message>
    <message>
        <source>The time columns give different rates. “%1” was used, which gives %2 Hz. If that is wrong, choose the columns (--columns).</source>
        <translation>Las columnas de tiempo dan frecuencias distintas. Se usó «%1», que da %2 Hz. Si no es correcto, elija las columnas (--columns).</translation>
    </message>
    <message>
        <source>The time that the longest episode lasted.</source>
        <translation>La duración del episodio más largo.</translation>
    </message>
    <message>
        <source>The timed distance divided by the stopwatch's time, or else the speed of the steady steps.</source>
        <translation>La distancia cronometrada dividida por el tiempo del cronómetro o, si no, la velocidad de los pasos estables.</translation>
    </message>
    <message>
        <source>The timed distance divided by the time that it took.</source>
        <translation>La distancia cronometrada dividida por el tiempo empleado.</translation>
    </message>
    <message>
        <source>The timed speed times the step period of the autocorrelation.</source>
        <translation>La velocidad cronometrada por el periodo de paso de la autocorrelación.</translation>
    </message>
    <message>
        <source>The times are coarser than the samples, so the rows were taken to be evenly spaced. If you know the rate, state it (--rate).</source>
        <translation>Los tiempos tienen menos resolución que las muestras, así que se supuso que las filas están espaciadas uniformemente. Si conoce la frecuencia, indíquela (--rate).</translation>
    </message>
    <message>
        <source>The times are too far apart to be seconds, so they are taken to be milliseconds.</source>
        <translation>Los tiempos están demasiado separados para ser segundos, así que se toman como milisegundos.</translation>
    </message>
    <message>
        <source>The times pass the limit of %1 days or of %2 gaps.</source>
        <translation>Los tiempos superan el límite de %1 días o de %2 huecos.</translation>
    </message>
    <message>
        <source>The times were read as seconds, but are too far apart for steps. If they are milliseconds, name the column time_ms.</source>
        <translation>Los tiempos se leyeron como segundos, pero están demasiado separados para ser pasos. Si son milisegundos, llame time_ms a la columna.</translation>
    </message>
    <message>
        <source>The toe-off in this step belongs to the foot that is standing.</source>
        <translation>El despegue de los dedos de este paso corresponde al pie que está en apoyo.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes earlier than usual.</source>
        <translation>El despegue de los dedos de este paso llega antes de lo habitual.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes later than usual.</source>
        <translation>El despegue de los dedos de este paso llega más tarde de lo habitual.</translation>
    </message>
    <message>
        <source>The toe-offs of one or both feet were found with low confidence.</source>
        <translation>Los despegues de uno o ambos pies se detectaron con confianza baja.</translation>
    </message>
    <message>
        <source>The treadmill set the speed.</source>
        <translation>La cinta fijó la velocidad.</translation>
    </message>
    <message>
        <source>The trunk rises as in steps of %1 m, which are too long for so slow a cadence.</source>
        <translation>El tronco sube como en pasos de %1 m, demasiado largos para una cadencia tan lenta.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning at the far mark.</source>
        <translation>La velocidad máxima de giro del tronco en la marca.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning, averaged over the turns.</source>
        <translation>La velocidad máxima de giro del tronco, promediada entre los giros.</translation>
    </message>
    <message>
        <source>The two are equal in every case.</source>
        <translation>Ambos son iguales en todos los casos.</translation>
    </message>
    <message>
        <source>The two are of different tests.</source>
        <translation>Las dos son de pruebas distintas.</translation>
    </message>
    <message>
        <source>The two feet are hardly ever down together. Unless this is running, the switches are under the heels only and the toe-offs are wrong, or they read low when pressed and must be set to inverted.</source>
        <translation>Los dos pies casi nunca están apoyados a la vez. Salvo que se trate de carrera, o los interruptores están solo bajo los talones y los despegues de los dedos son erróneos, o dan señal baja al presionarlos y deben configurarse como invertidos.</translation>
    </message>
    <message>
        <source>The two heel files have no clock in common, so they are taken to start together.</source>
        <translation>Los dos archivos de los talones no comparten reloj, así que se supone que empiezan a la vez.</translation>
    </message>
    <message>
        <source>The two lie %1 days apart, so the person may have changed.</source>
        <translation>Median %1 días entre ambos, así que la persona puede haber cambiado.</translation>
    </message>
    <message>
        <source>The two were done under different conditions.</source>
        <translation>Las dos se hicieron en condiciones distintas.</translation>
    </message>
    <message>
        <source>The two were measured with different equipment, methods or settings.</source>
        <translation>Las dos se midieron con equipos, métodos o ajustes distintos.</translation>
    </message>
    <message>
        <source>The value is the same in every case.</source>
        <translation>El valor es el mismo en todos los casos.</translation>
    </message>
    <message>
        <source>The value of 1 g (--scale) must be from %1 to %2.</source>
        <translation>El valor de 1 g (--scale) debe estar entre %1 y %2.</translation>
    </message>
    <message>
        <source>The values are taken to be raw counts, %1 to 1 g.</source>
        <translation>Los valores se toman como cuentas en bruto, %1 por cada 1 g.</translation>
    </message>
    <message>
        <source>The values do not vary from case to case.</source>
        <translation>Los valores no varían de un caso a otro.</translation>
    </message>
    <message>
        <source>The values do not vary within either group.</source>
        <translation>Los valores no varían dentro de ninguno de los dos grupos.</translation>
    </message>
    <message>
        <source>The visit has been signed.</source>
        <translation>La visita se ha firmado.</translation>
    </message>
    <message>
        <source>The visit has changed meanwhile, so it was not signed.</source>
        <translation>La visita ha cambiado entretanto, así que no se firmó.</translation>
    </message>
    <message>
        <source>The visit of %1 has changed, so its signature was lifted. The signed report is kept.</source>
        <translation>La visita del %1 ha cambiado, así que se retiró su firma. El informe firmado se conserva.</translation>
    </message>
    <message>
        <source>The visit of that day is signed, so this trial is left out of its results until you count it in.</source>
        <translation>La visita de ese día está firmada, así que este ensayo queda excluido de los resultados hasta que lo incluya.</translation>
    </message>
    <message>
        <source>The walking goes on well past the end of the test.</source>
        <translation>La marcha continúa mucho después del final de la prueba.</translation>
    </message>
    <message>
        <source>The walks are from different days, so a change in the person passes for an effect of speed.</source>
        <translation>Los tramos son de días distintos, por lo que un cambio en la persona se confunde con un efecto de la velocidad.</translation>
    </message>
    <message>
        <source>The walkway export has no footfalls with a time of first contact.</source>
        <translation>La exportación del pasillo instrumentado no tiene pisadas con tiempo de primer contacto.</translation>
    </message>
    <message>
        <source>The wear and the sampled walks of daily life have not been reviewed.</source>
        <translation>No se han revisado el uso ni la muestra de marchas de la vida diaria.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off.</source>
        <translation>El libro está dañado o truncado.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit for xlsx files.</source>
        <translation>El libro supera el tamaño límite de los archivos xlsx.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of 128 MiB for xls files.</source>
        <translation>El libro supera el límite de 128 MiB de los archivos xls.</translation>
    </message>
    <message>
        <source>The zip file has more than the limit of %1 members.</source>
        <translation>El archivo zip supera el límite de %1 elementos.</translation>
    </message>
    <message>
        <source>The zip file is packed by an unusual method.</source>
        <translation>El archivo zip está comprimido con un método poco habitual.</translation>
    </message>
    <message>
        <source>The zip file is protected by a password.</source>
        <translation>El archivo zip está protegido con contraseña.</translation>
    </message>
    <message>
        <source>Their ratio</source>
        <translation>Su cociente</translation>
    </message>
    <message>
        <source>Their times may be in milliseconds, or on another clock.</source>
        <translation>Puede que sus tiempos estén en milisegundos o sean de otro reloj.</translation>
    </message>
    <message>
        <source>There are no heel strikes to place it by. Give its offset.</source>
        <translation>No hay contactos del talón con los que situarla. Indique su desfase.</translation>
    </message>
    <message>
        <source>There are no steps to measure.</source>
        <translation>No hay pasos que medir.</translation>
    </message>
    <message>
        <source>There are no steps with a signal that moves.</source>
        <translation>No hay pasos con una señal que varíe.</translation>
    </message>
    <message>
        <source>There are no steps.</source>
        <translation>No hay pasos.</translation>
    </message>
    <message>
        <source>There are no toe-offs between the heel strikes.</source>
        <translation>No hay despegues de los dedos entre los contactos del talón.</translation>
    </message>
    <message>
        <source>There are steps or other large movements. Check the span of quiet standing.</source>
        <translation>Hay pasos u otros movimientos amplios. Compruebe el intervalo de pie en quietud.</translation>
    </message>
    <message>
        <source>There are too few bouts of this length.</source>
        <translation>Hay muy pocos episodios de esta duración.</translation>
    </message>
    <message>
        <source>There are too few people in each group to tell people from groups.</source>
        <translation>Hay muy pocas personas en cada grupo para separar el efecto de las personas del de los grupos.</translation>
    </message>
    <message>
        <source>There are too few samples to find steps. Record at 50 a second or more.</source>
        <translation>Hay muy pocas muestras para detectar pasos. Registre con 50 o más por segundo.</translation>
    </message>
    <message>
        <source>There are too few steps.</source>
        <translation>Hay muy pocos pasos.</translation>
    </message>
    <message>
        <source>There is already a file of this name, and it is not a backup of this database.</source>
        <translation>Ya existe un archivo con este nombre y no es una copia de seguridad de esta base de datos.</translation>
    </message>
    <message>
        <source>There is already a file of this name.</source>
        <translation>Ya hay un archivo con este nombre.</translation>
    </message>
    <message>
        <source>There is already a patient with the ID “%1”.</source>
        <translation>Ya hay un paciente con el ID «%1».</translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation>No existe la columna «%1».</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are numbered 1 to %2.</source>
        <translation>No existe la columna «%1». Las columnas están numeradas de 1 a %2.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>No existe la columna «%1». Las columnas son: %2.</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>No hay ninguna pantalla en la que abrir la ventana.</translation>
    </message>
    <message>
        <source>There is no earlier value.</source>
        <translation>No hay valor anterior.</translation>
    </message>
    <message>
        <source>There is no later value.</source>
        <translation>No hay valor posterior.</translation>
    </message>
    <message>
        <source>There is no method called “%1”.</source>
        <translation>No hay ningún método llamado «%1».</translation>
    </message>
    <message>
        <source>There is no score. %1</source>
        <translation>No hay puntuación. %1</translation>
    </message>
    <message>
        <source>There is no session %1.</source>
        <translation>No existe la sesión %1.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>El archivo no existe.</translation>
    </message>
    <message>
        <source>There is no whole stride of a known foot.</source>
        <translation>No hay ninguna zancada completa de un pie conocido.</translation>
    </message>
    <message>
        <source>There is one footswitch and it has no side, so its steps are really strides.</source>
        <translation>Solo hay un interruptor plantar y no tiene lado, así que sus pasos son en realidad zancadas.</translation>
    </message>
    <message>
        <source>There is one heel strike too many here.</source>
        <translation>Aquí sobra un contacto del talón.</translation>
    </message>
    <message>
        <source>These are envelopes of the voltage as recorded. Their height depends on the electrodes, so compare only their timing.</source>
        <translation>Son envolventes de la tensión registrada. Su altura depende de los electrodos, así que compare solo sus tiempos.</translation>
    </message>
    <message>
        <source>These are the numbers that were signed in gaitdesk 0.1. Its estimate of speed and step length is too high in slow walkers, and its intervals leave out the method's error.</source>
        <translation>Estas son las cifras que se firmaron en gaitdesk 0.1. Esa versión sobrestima la velocidad y la longitud del paso en quienes caminan despacio, y sus intervalos omiten el error del método.</translation>
    </message>
    <message>
        <source>These backups and patient files still hold it:</source>
        <translation>Estas copias de seguridad y archivos de paciente aún lo contienen:</translation>
    </message>
    <message>
        <source>These could not be read, and may still hold it:</source>
        <translation>Estos archivos no se pudieron leer y quizá aún lo contengan:</translation>
    </message>
    <message>
        <source>These describe this walk only. Steady steps differ little, which keeps ICC and r low even when the errors are small.</source>
        <translation>Estos valores solo describen este tramo. Los pasos estables difieren poco entre sí, lo que mantiene bajos el ICC y r aunque los errores sean pequeños.</translation>
    </message>
    <message>
        <source>These particulars differ in the file, and stay as they are here: %1.</source>
        <translation>Estos datos difieren en el archivo y aquí se mantienen sin cambios: %1.</translation>
    </message>
    <message>
        <source>These particulars were empty here, and are taken from the file: %1.</source>
        <translation>Estos datos estaban vacíos aquí y se toman del archivo: %1.</translation>
    </message>
    <message>
        <source>These stored reports hold some of the same data, and are erased as well:</source>
        <translation>Estos informes guardados contienen parte de los mismos datos y también se borran:</translation>
    </message>
    <message>
        <source>These values are in doubt: see the warnings.</source>
        <translation>Estos valores son dudosos: vea las advertencias.</translation>
    </message>
    <message>
        <source>These values give no result. Check: %1.</source>
        <translation>Estos valores no dan ningún resultado. Compruebe: %1.</translation>
    </message>
    <message>
        <source>These videos are outside the database. Purging does not erase them, so delete them yourself:</source>
        <translation>Estos vídeos están fuera de la base de datos. Al purgar no se borran, así que elimínelos usted:</translation>
    </message>
    <message>
        <source>They are &amp;different people.</source>
        <translation>Son personas &amp;distintas.</translation>
    </message>
    <message>
        <source>They are the &amp;same person.</source>
        <translation>Son la &amp;misma persona.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds counts that only the maker's software can calibrate.</source>
        <translation>Este archivo de ActiGraph contiene cuentas que solo puede calibrar el programa del fabricante.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds only summaries, not raw acceleration.</source>
        <translation>Este archivo de ActiGraph solo contiene resúmenes, no aceleración en bruto.</translation>
    </message>
    <message>
        <source>This ActiGraph file is damaged or cut off before its first sample.</source>
        <translation>Este archivo de ActiGraph está dañado o truncado antes de su primera muestra.</translation>
    </message>
    <message>
        <source>This ActiLife file holds activity counts for each epoch, not acceleration.</source>
        <translation>Este archivo de ActiLife contiene cuentas de actividad por época, no aceleración.</translation>
    </message>
    <message>
        <source>This Axivity file ends before its first block of samples.</source>
        <translation>Este archivo de Axivity termina antes de su primer bloque de muestras.</translation>
    </message>
    <message>
        <source>This Delsys export has no acceleration columns.</source>
        <translation>Esta exportación de Delsys no tiene columnas de aceleración.</translation>
    </message>
    <message>
        <source>This GENEActiv file holds summaries for each epoch, not raw acceleration.</source>
        <translation>Este archivo de GENEActiv contiene resúmenes por época, no aceleración en bruto.</translation>
    </message>
    <message>
        <source>This HDF5 file is damaged or cut off.</source>
        <translation>Este archivo HDF5 está dañado o truncado.</translation>
    </message>
    <message>
        <source>This HDF5 file is packed by a method that needs a plug-in.</source>
        <translation>Este archivo HDF5 está comprimido con un método que requiere un complemento.</translation>
    </message>
    <message>
        <source>This MAT file is big-endian, which gaitdesk does not read.</source>
        <translation>Este archivo MAT es big-endian, y gaitdesk no lo lee.</translation>
    </message>
    <message>
        <source>This MetaMotion file is from another sensor than the accelerometer.</source>
        <translation>Este archivo de MetaMotion es de un sensor distinto del acelerómetro.</translation>
    </message>
    <message>
        <source>This Physics Toolbox file lacks an axis of acceleration.</source>
        <translation>A este archivo de Physics Toolbox le falta un eje de aceleración.</translation>
    </message>
    <message>
        <source>This Sensor Logger file is from another sensor than the accelerometer.</source>
        <translation>Este archivo de Sensor Logger es de un sensor distinto del acelerómetro.</translation>
    </message>
    <message>
        <source>This Shimmer export has no calibrated acceleration.</source>
        <translation>Esta exportación de Shimmer no tiene aceleración calibrada.</translation>
    </message>
    <message>
        <source>This Xsens export has no acceleration columns.</source>
        <translation>Esta exportación de Xsens no tiene columnas de aceleración.</translation>
    </message>
    <message>
        <source>This binary file is in no format that gaitdesk reads.</source>
        <translation>Este archivo binario no está en ningún formato que gaitdesk lea.</translation>
    </message>
    <message>
        <source>This does not look like level walking, so it is left out of the measures. Check that it is not.</source>
        <translation>Esto no parece marcha en llano, así que queda fuera de las medidas. Compruebe que es así.</translation>
    </message>
    <message>
        <source>This does not look like the chosen test.</source>
        <translation>Esto no parece la prueba elegida.</translation>
    </message>
    <message>
        <source>This file belongs to a database that is in use.</source>
        <translation>Este archivo pertenece a una base de datos en uso.</translation>
    </message>
    <message>
        <source>This file describes a BIDS recording, but holds no samples.</source>
        <translation>Este archivo describe un registro BIDS, pero no contiene muestras.</translation>
    </message>
    <message>
        <source>This file holds one exported patient, and is not a backup.</source>
        <translation>Este archivo contiene un paciente exportado y no es una copia de seguridad.</translation>
    </message>
    <message>
        <source>This heel strike comes before the same foot's toe-off.</source>
        <translation>Este contacto del talón ocurre antes del despegue de los dedos del mismo pie.</translation>
    </message>
    <message>
        <source>This heel strike comes early: its step is short and the next is long.</source>
        <translation>Este contacto del talón llega pronto: su paso dura poco y el siguiente, mucho.</translation>
    </message>
    <message>
        <source>This heel strike comes late: its step is long and the next is short.</source>
        <translation>Este contacto del talón llega tarde: su paso dura mucho y el siguiente, poco.</translation>
    </message>
    <message>
        <source>This heel strike has no side.</source>
        <translation>Este contacto del talón no tiene lado.</translation>
    </message>
    <message>
        <source>This insole export does not show which columns are left and which are right.</source>
        <translation>Esta exportación de plantillas no muestra qué columnas son de la izquierda y cuáles de la derecha.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the recording itself.</source>
        <translation>Es un puntero de Git LFS, no el propio registro.</translation>
    </message>
    <message>
        <source>This is a PDF or a picture, not a recording.</source>
        <translation>Es un PDF o una imagen, no un registro.</translation>
    </message>
    <message>
        <source>This is a database, not a recording.</source>
        <translation>Es una base de datos, no un registro.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Es una carpeta.</translation>
    </message>
    <message>
        <source>This is a spreadsheet saved as XML.</source>
        <translation>Es una hoja de cálculo guardada como XML.</translation>
    </message>
    <message>
        <source>This is a synthetic demo recording, made by gaitdesk. It is not from a person.</source>
        <translation>Este es un registro sintético de demostración, generado por gaitdesk. No procede de una persona.</translation>
    </message>
    <message>
        <source>This is a web page or XML, not a recording. A download may have failed.</source>
        <translation>Es una página web o un XML, no un registro. Puede que haya fallado una descarga.</translation>
    </message>
    <message>
        <source>This is an HDF5 file, and the HDF5 library is not installed.</source>
        <translation>Es un archivo HDF5 y la biblioteca HDF5 no está instalada.</translation>
    </message>
    <message>
        <source>This is an Office document that gaitdesk cannot read. It may be damaged, have a password, or be no workbook.</source>
        <translation>Es un documento de Office que gaitdesk no puede leer. Puede que esté dañado, tenga contraseña o no sea un libro.</translation>
    </message>
    <message>
        <source>This is an archive inside another, or of a kind that gaitdesk does not unpack.</source>
        <translation>Es un archivo comprimido dentro de otro, o de un tipo que gaitdesk no descomprime.</translation>
    </message>
    <message>
        <source>This is an iPhone's recording, so the signs of its acceleration were reversed to keep left and right true.</source>
        <translation>Es un registro de un iPhone, así que se invirtieron los signos de la aceleración para que izquierda y derecha sean correctas.</translation>
    </message>
    <message>
        <source>This is no video that gaitdesk can read, or it is damaged.</source>
        <translation>No es un vídeo que gaitdesk pueda leer, o está dañado.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk database.</source>
        <translation>No es una base de datos de gaitdesk.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk patient file, or it is damaged.</source>
        <translation>Este no es un archivo de paciente de gaitdesk, o está dañado.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>No es un archivo normal.</translation>
    </message>
    <message>
        <source>This is not the video that was attached as “%1”.</source>
        <translation>Este no es el vídeo que se adjuntó como «%1».</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>Es la propia base de datos.</translation>
    </message>
    <message>
        <source>This is the left foot's mean.</source>
        <translation>Este valor es la media del pie izquierdo.</translation>
    </message>
    <message>
        <source>This is the mean over uneven steps; distance over time is %1 m/s.</source>
        <translation>Es la media de pasos desiguales; la distancia dividida por el tiempo da %1 m/s.</translation>
    </message>
    <message>
        <source>This is the mean percentage of the stride.</source>
        <translation>Este valor es el porcentaje medio de la zancada.</translation>
    </message>
    <message>
        <source>This is the mean.</source>
        <translation>Este valor es la media.</translation>
    </message>
    <message>
        <source>This is the right foot's mean.</source>
        <translation>Este valor es la media del pie derecho.</translation>
    </message>
    <message>
        <source>This is the root of the mean of the left and the right variance.</source>
        <translation>Este valor es la raíz de la media de las varianzas izquierda y derecha.</translation>
    </message>
    <message>
        <source>This is the size of the difference between the left and the right mean.</source>
        <translation>Este valor es la diferencia absoluta entre las medias izquierda y derecha.</translation>
    </message>
    <message>
        <source>This is the size of the left-right difference in each pass, averaged over passes.</source>
        <translation>Este valor es la diferencia absoluta entre izquierda y derecha en cada pasada, promediada entre pasadas.</translation>
    </message>
    <message>
        <source>This is the standard deviation, left and right together.</source>
        <translation>Este valor es la desviación estándar, con ambos lados juntos.</translation>
    </message>
    <message>
        <source>This line is longer than the limit of 1 MiB, so the file is not a table.</source>
        <translation>Esta línea supera el límite de 1 MiB, así que el archivo no es una tabla.</translation>
    </message>
    <message>
        <source>This looks like freezing. Check that it is, and where it starts and ends.</source>
        <translation>Parece una congelación. Compruebe que lo es, y dónde empieza y termina.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough, and so are its stance, swing and support times.</source>
        <translation>Los despegues de los dedos de este método son poco precisos, y también sus tiempos de apoyo, oscilación, apoyo monopodal y doble apoyo.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough.</source>
        <translation>Los despegues de los dedos de este método son poco precisos.</translation>
    </message>
    <message>
        <source>This model counts each person's own change between conditions as noise, so it is slow to find a disagreement. The ANOVA of the error is the sharper test.</source>
        <translation>Este modelo trata como ruido el cambio propio de cada persona entre condiciones, por lo que le cuesta detectar una discrepancia. El ANOVA del error es la prueba más sensible.</translation>
    </message>
    <message>
        <source>This recording was hard to measure, so its values are uncertain.</source>
        <translation>Este registro fue difícil de medir, así que sus valores son inciertos.</translation>
    </message>
    <message>
        <source>This result is on the better side of that cut-off.</source>
        <translation>Este resultado está en el lado favorable de ese punto de corte.</translation>
    </message>
    <message>
        <source>This result is on the worse side of that cut-off.</source>
        <translation>Este resultado está en el lado desfavorable de ese punto de corte.</translation>
    </message>
    <message>
        <source>This rise or sitting down is faint. Check that it is one, and where it starts and ends.</source>
        <translation>Este movimiento de levantarse o sentarse es débil. Compruebe que lo es, y dónde empieza y termina.</translation>
    </message>
    <message>
        <source>This row has more cells (%1) than there are column names (%2).</source>
        <translation>Esta fila tiene más celdas (%1) que nombres de columna hay (%2).</translation>
    </message>
    <message>
        <source>This row has no mean and no limit.</source>
        <translation>Esta fila no tiene media ni límites.</translation>
    </message>
    <message>
        <source>This row has no possible per cent, mean and SD.</source>
        <translation>Esta fila no tiene un porcentaje, una media y una DE posibles.</translation>
    </message>
    <message>
        <source>This seems to be a recording of EMG alone.</source>
        <translation>Parece un registro solo de EMG.</translation>
    </message>
    <message>
        <source>This seems to be a summary of results from a walkway or another gait system. It has no time for each footfall.</source>
        <translation>Parece un resumen de resultados de un pasillo instrumentado u otro sistema de análisis de la marcha. No tiene el tiempo de cada pisada.</translation>
    </message>
    <message>
        <source>This seems to be the export of a motion-capture suit or a body model, with segments or joint angles.</source>
        <translation>Parece la exportación de un traje de captura de movimiento o de un modelo corporal, con segmentos o ángulos articulares.</translation>
    </message>
    <message>
        <source>This seems to be the export of pressure insoles or a pressure mat, in a layout that gaitdesk does not know.</source>
        <translation>Parece la exportación de plantillas o de una alfombra de presiones, con una disposición que gaitdesk no conoce.</translation>
    </message>
    <message>
        <source>This step has more than one toe-off.</source>
        <translation>Este paso tiene más de un despegue de los dedos.</translation>
    </message>
    <message>
        <source>This step has no toe-off.</source>
        <translation>Este paso no tiene despegue de los dedos.</translation>
    </message>
    <message>
        <source>This step is as long as a stride: a heel strike seems to be missing.</source>
        <translation>Este paso dura tanto como una zancada: parece faltar un contacto del talón.</translation>
    </message>
    <message>
        <source>This step takes %1 s, where this foot's steps around it take %2 s.</source>
        <translation>Este paso dura %1 s, mientras que los pasos cercanos de este pie duran %2 s.</translation>
    </message>
    <message>
        <source>This test needs a recording.</source>
        <translation>Esta prueba necesita un registro.</translation>
    </message>
    <message>
        <source>This text is in no format that gaitdesk reads, and holds no table with three columns of numbers.</source>
        <translation>Este texto no está en ningún formato que gaitdesk lea ni contiene una tabla con tres columnas de números.</translation>
    </message>
    <message>
        <source>This walk is unlike those that the estimate was trained on, so it may lie outside its interval. Time a known distance.</source>
        <translation>Esta marcha no se parece a las usadas para entrenar la estimación, así que esta puede quedar fuera de su intervalo. Cronometre una distancia conocida.</translation>
    </message>
    <message>
        <source>This walk stands for its part of the recording. Check that it is level walking, and that its steps were found.</source>
        <translation>Esta marcha representa su parte del registro. Compruebe que es marcha en llano y que se encontraron sus pasos.</translation>
    </message>
    <message>
        <source>This was not measured in these steps.</source>
        <translation>Esto no se midió en estos pasos.</translation>
    </message>
    <message>
        <source>Those stops together.</source>
        <translation>La suma de esas paradas.</translation>
    </message>
    <message>
        <source>Three different columns are needed, or four with the time.</source>
        <translation>Se necesitan tres columnas distintas, o cuatro con el tiempo.</translation>
    </message>
    <message>
        <source>Three stages (Sejdić 2016)</source>
        <translation>Tres etapas (Sejdić 2016)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Time at rest</source>
        <translation>Tiempo de descanso</translation>
    </message>
    <message>
        <source>Time by stopwatch</source>
        <translation>Tiempo con cronómetro</translation>
    </message>
    <message>
        <source>Time for five rises</source>
        <translation>Tiempo de cinco levantamientos</translation>
    </message>
    <message>
        <source>Time for that distance</source>
        <translation>Tiempo en esa distancia</translation>
    </message>
    <message>
        <source>Time from the heel strike (s)</source>
        <translation>Tiempo desde el contacto del talón (s)</translation>
    </message>
    <message>
        <source>Time frozen</source>
        <translation>Tiempo en congelación</translation>
    </message>
    <message>
        <source>Time goes back by %1 s after sample %2.</source>
        <translation>El tiempo retrocede %1 s tras la muestra %2.</translation>
    </message>
    <message>
        <source>Time goes back from %1 s to %2 s.</source>
        <translation>El tiempo retrocede de %1 s a %2 s.</translation>
    </message>
    <message>
        <source>Time of a rise</source>
        <translation>Duración de un levantamiento</translation>
    </message>
    <message>
        <source>Time of each rise</source>
        <translation>Duración de cada levantamiento</translation>
    </message>
    <message>
        <source>Time stood</source>
        <translation>Tiempo de pie</translation>
    </message>
    <message>
        <source>Timed Up and Go</source>
        <translation>Timed Up and Go</translation>
    </message>
    <message>
        <source>Timed distance</source>
        <translation>Distancia cronometrada</translation>
    </message>
    <message>
        <source>Timed walk</source>
        <translation>Marcha de tiempo fijo</translation>
    </message>
    <message>
        <source>Times are in seconds. Shaded spans are left out of the measures.</source>
        <translation>Los tiempos están en segundos. Los intervalos sombreados se omiten de las medidas.</translation>
    </message>
    <message>
        <source>Times its factor, this is the pendulum (Del Din 2016), unless a sensor height is given.</source>
        <translation>Multiplicada por su factor, da el péndulo (Del Din 2016), salvo que se indique la altura del sensor.</translation>
    </message>
    <message>
        <source>Timing bias, sensor − reference (ms)</source>
        <translation>Sesgo temporal, sensor − referencia (ms)</translation>
    </message>
    <message>
        <source>Timing spread, SD (ms)</source>
        <translation>Dispersión temporal, DE (ms)</translation>
    </message>
    <message>
        <source>Toe height</source>
        <translation>Altura de la punta</translation>
    </message>
    <message>
        <source>Toe-off</source>
        <translation>Despegue de los dedos</translation>
    </message>
    <message>
        <source>Toe-off at</source>
        <translation>Despegue en</translation>
    </message>
    <message>
        <source>Toe-off of unknown side</source>
        <translation>Despegue de lado desconocido</translation>
    </message>
    <message>
        <source>Toe-off window</source>
        <translation>Ventana del despegue</translation>
    </message>
    <message>
        <source>Toe-offs</source>
        <translation>Despegues</translation>
    </message>
    <message>
        <source>Too few cases: %1, where at least %2 are needed.</source>
        <translation>Muy pocos casos: %1, y se necesitan al menos %2.</translation>
    </message>
    <message>
        <source>Too few cases: each group needs at least 2.</source>
        <translation>Muy pocos casos: cada grupo necesita al menos 2.</translation>
    </message>
    <message>
        <source>Too few events match.</source>
        <translation>Hay muy pocos eventos emparejados.</translation>
    </message>
    <message>
        <source>Too few people were measured more than once for a model with a random intercept.</source>
        <translation>Muy pocas personas se midieron más de una vez para un modelo con intercepto aleatorio.</translation>
    </message>
    <message>
        <source>Too few steps: it needs at least %1.</source>
        <translation>Muy pocos pasos: se necesitan al menos %1.</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>Tiempo total</translation>
    </message>
    <message>
        <source>Traces of it may remain in the file until gaitdesk can write the file anew. It will keep trying.</source>
        <translation>Pueden quedar rastros en el archivo hasta que gaitdesk pueda reescribirlo. Seguirá intentándolo.</translation>
    </message>
    <message>
        <source>Traces: %1</source>
        <translation>Trazados: %1</translation>
    </message>
    <message>
        <source>Traces: %1 (%2)</source>
        <translation>Trazados: %1 (%2)</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Ensayos</translation>
    </message>
    <message>
        <source>Trials from a model with other signs are left out of the curves.</source>
        <translation>Los ensayos de un modelo con otros signos quedan fuera de las curvas.</translation>
    </message>
    <message>
        <source>Trials: %1.</source>
        <translation>Ensayos: %1.</translation>
    </message>
    <message>
        <source>Trim %1: %2</source>
        <translation>Recortar %1: %2</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>Inténtelo de nuevo cuando haya terminado.</translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>a part of a walk</comment>
        <translation>Giro</translation>
    </message>
    <message>
        <source>Turn and sit</source>
        <translation>Girar y sentarse</translation>
    </message>
    <message>
        <source>Turn angle</source>
        <translation>Ángulo de giro</translation>
    </message>
    <message>
        <source>Turn duration</source>
        <translation>Duración del giro</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Giros</translation>
    </message>
    <message>
        <source>Turns a day</source>
        <translation>Giros al día</translation>
    </message>
    <message>
        <source>Two left heel strikes follow each other.</source>
        <translation>Hay dos contactos seguidos del talón izquierdo.</translation>
    </message>
    <message>
        <source>Two passes lie on the same steps, so at least one is in the wrong place. A walkway that restarts its clock needs an offset for each pass.</source>
        <translation>Dos pasadas caen sobre los mismos pasos, así que al menos una está mal situada. Un pasillo instrumentado que reinicia su reloj necesita un desfase para cada pasada.</translation>
    </message>
    <message>
        <source>Two right heel strikes follow each other.</source>
        <translation>Hay dos contactos seguidos del talón derecho.</translation>
    </message>
    <message>
        <source>Two strikes at once</source>
        <translation>Dos contactos a la vez</translation>
    </message>
    <message>
        <source>Two-minute walk</source>
        <translation>Marcha de dos minutos</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <comment>kind of backup</comment>
        <translation>Incompleta</translation>
    </message>
    <message>
        <source>Unknown side</source>
        <translation>Lado desconocido</translation>
    </message>
    <message>
        <source>Unless this is running, left and right may be swapped in the heel strikes, toe-offs or markers.</source>
        <translation>Salvo que se trate de carrera, puede que izquierda y derecha estén intercambiadas en los contactos del talón, los despegues o los marcadores.</translation>
    </message>
    <message>
        <source>Unpack it and open the recording itself.</source>
        <translation>Descomprímalo y abra el propio registro.</translation>
    </message>
    <message>
        <source>Update gaitdesk on this computer.</source>
        <translation>Actualice gaitdesk en este equipo.</translation>
    </message>
    <message>
        <source>Upper limit (95 % CI)</source>
        <translation>Límite superior (IC 95 %)</translation>
    </message>
    <message>
        <source>Upright lines mark toe-off.</source>
        <translation>Las líneas verticales marcan el despegue de los dedos.</translation>
    </message>
    <message>
        <source>Use a column name of summary.csv, such as speed_m_s.</source>
        <translation>Use un nombre de columna de summary.csv, como speed_m_s.</translation>
    </message>
    <message>
        <source>Use another database…</source>
        <translation>Usar otra base de datos…</translation>
    </message>
    <message>
        <source>Use this computer's own database</source>
        <translation>Usar la base de datos de este equipo</translation>
    </message>
    <message>
        <source>Usual pace</source>
        <translation>Ritmo habitual</translation>
    </message>
    <message>
        <source>Usual speed</source>
        <translation>Velocidad habitual</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>V (m/s²)</source>
        <translation>V (m/s²)</translation>
    </message>
    <message>
        <source>V (scaled)</source>
        <translation>V (escalada)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (arriba)</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as named in the file.</source>
        <translation>V, ML, AP = %1, según los nombres del archivo.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as stated by the user.</source>
        <translation>V, ML, AP = %1, según indicó el usuario.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, found from the data.</source>
        <translation>V, ML, AP = %1, según se dedujo de los datos.</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Válido</translation>
    </message>
    <message>
        <source>Valid days</source>
        <translation>Días válidos</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Estudio de validación</translation>
    </message>
    <message>
        <source>Valleys</source>
        <translation>Valles</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Variability, all steps (Del Din)</source>
        <translation>Variabilidad, todos los pasos (Del Din)</translation>
    </message>
    <message>
        <source>Variability, sides pooled (Godfrey)</source>
        <translation>Variabilidad, lados combinados (Godfrey)</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Vertical acceleration</source>
        <translation>Aceleración vertical</translation>
    </message>
    <message>
        <source>Vertical force</source>
        <translation>Fuerza vertical</translation>
    </message>
    <message>
        <source>Walk</source>
        <comment>a clinical test</comment>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Walk %1</source>
        <translation>Tramo %1</translation>
    </message>
    <message>
        <source>Walk back</source>
        <translation>Vuelta</translation>
    </message>
    <message>
        <source>Walk out</source>
        <translation>Ida</translation>
    </message>
    <message>
        <source>Walk to check</source>
        <translation>Marcha por comprobar</translation>
    </message>
    <message>
        <source>Walking</source>
        <comment>time spent walking</comment>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Walking a day</source>
        <translation>Marcha al día</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Marcha por día</translation>
    </message>
    <message>
        <source>Walks</source>
        <translation>Tramos</translation>
    </message>
    <message>
        <source>Walkway</source>
        <translation>Pasillo instrumentado</translation>
    </message>
    <message>
        <source>Warnings withheld from this pseudonymised copy: %1. See the session itself.</source>
        <translation>Advertencias no incluidas en esta copia seudonimizada: %1. Consulte la propia sesión.</translation>
    </message>
    <message>
        <source>Wavelet (Del Din 2016)</source>
        <translation>Wavelet (Del Din 2016)</translation>
    </message>
    <message>
        <source>Wavelet width</source>
        <translation>Anchura de la wavelet</translation>
    </message>
    <message>
        <source>Wear, stairs and cycling were not looked for. Find the steps again to get them.</source>
        <translation>No se buscaron el uso, las escaleras ni la bicicleta. Detecte de nuevo los pasos para obtenerlos.</translation>
    </message>
    <message>
        <source>What a tenth of a day's bouts exceed, averaged over the valid days.</source>
        <translation>Lo que supera una décima parte de los episodios de un día, promediado sobre los días válidos.</translation>
    </message>
    <message>
        <source>Where the network sees heel strikes</source>
        <translation>Dónde ve la red contactos del talón</translation>
    </message>
    <message>
        <source>Where the network sees toe-offs</source>
        <translation>Dónde ve la red despegues de los dedos</translation>
    </message>
    <message>
        <source>Whether the footswitches read low, not high, while the foot is down.</source>
        <translation>Indica si los interruptores plantares dan señal baja, y no alta, mientras el pie está apoyado.</translation>
    </message>
    <message>
        <source>With a second task</source>
        <translation>Con una segunda tarea</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down as often as possible in 30 s. A rise that is more than half done at the end counts.</source>
        <translation>Con los brazos cruzados, la persona se levanta del todo y se sienta tantas veces como pueda en 30 s. Cuenta un levantamiento completado en más de la mitad al final.</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down five times, as quickly as possible. Stop the watch when the seat is reached the fifth time.</source>
        <translation>Con los brazos cruzados, la persona se levanta del todo y se sienta cinco veces, lo más rápido posible. Pare el cronómetro cuando toque el asiento por quinta vez.</translation>
    </message>
    <message>
        <source>With fewer than ten people these figures are too unsure to adopt.</source>
        <translation>Con menos de diez personas, estas cifras son demasiado inciertas para adoptarlas.</translation>
    </message>
    <message>
        <source>With the footwear or orthosis</source>
        <translation>Con el calzado o la ortesis</translation>
    </message>
    <message>
        <source>With the walking aid</source>
        <translation>Con la ayuda para caminar</translation>
    </message>
    <message>
        <source>With walking aid</source>
        <translation>Con ayuda técnica</translation>
    </message>
    <message>
        <source>Withdraw the review</source>
        <translation>Retirar la revisión</translation>
    </message>
    <message>
        <source>Within each person the model fits exactly, which leaves no error to test against.</source>
        <translation>Dentro de cada persona el modelo se ajusta exactamente, por lo que no queda error con el que contrastar.</translation>
    </message>
    <message>
        <source>Within normal variation</source>
        <translation>Variación normal</translation>
    </message>
    <message>
        <source>Without a gyroscope, turns are timed roughly and wide curves are often missed.</source>
        <translation>Sin giroscopio, los tiempos de los giros son aproximados y las curvas amplias suelen pasarse por alto.</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>Puesto</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Peor</translation>
    </message>
    <message>
        <source>Worse than on %2: %1.</source>
        <translation>Peor que el %2: %1.</translation>
    </message>
    <message>
        <source>Write female, male or any.</source>
        <translation>Escriba female, male o any.</translation>
    </message>
    <message>
        <source>Write heel_strike or toe_off, or delete the row.</source>
        <translation>Escriba heel_strike o toe_off, o elimine la fila.</translation>
    </message>
    <message>
        <source>Write left, right or unknown.</source>
        <translation>Escriba left, right o unknown.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>You walk faster than on %1.</source>
        <translation>Camina más deprisa que el %1.</translation>
    </message>
    <message>
        <source>You walk more slowly than on %1.</source>
        <translation>Camina más despacio que el %1.</translation>
    </message>
    <message>
        <source>You walked at about %1 km/h.</source>
        <translation>Caminó a unos %1 km/h.</translation>
    </message>
    <message>
        <source>Your results</source>
        <translation>Sus resultados</translation>
    </message>
    <message>
        <source>Your speed differs from that on %1 by no more than it can from one day to the next.</source>
        <translation>Su velocidad no difiere de la del %1 más de lo que puede variar de un día a otro.</translation>
    </message>
    <message>
        <source>Your walking</source>
        <translation>Su marcha</translation>
    </message>
    <message>
        <source>Zero crossings</source>
        <translation>Cruces por cero</translation>
    </message>
    <message>
        <source>Zoom in on a walk, or double-click it, to see its events.</source>
        <translation>Amplíe un tramo, o haga doble clic en él, para ver sus eventos.</translation>
    </message>
    <message>
        <source>a study of adults aged 18 to 85 (Bohannon 2015)</source>
        <translation>un estudio de adultos de 18 a 85 años (Bohannon 2015)</translation>
    </message>
    <message>
        <source>a study of older women (Goldberg 2012)</source>
        <translation>un estudio de mujeres mayores (Goldberg 2012)</translation>
    </message>
    <message>
        <source>a study of people with parkinsonism (%1)</source>
        <translation>un estudio de personas con parkinsonismo (%1)</translation>
    </message>
    <message>
        <source>a test-retest study of a body-worn sensor (PMC7506931, table 3)</source>
        <translation>un estudio test-retest de un sensor corporal (PMC7506931, tabla 3)</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceptado</translation>
    </message>
    <message>
        <source>age %1 and over</source>
        <translation>%1 años o más</translation>
    </message>
    <message>
        <source>age %1 to %2</source>
        <translation>de %1 a %2 años</translation>
    </message>
    <message>
        <source>amended</source>
        <translation>modificado</translation>
    </message>
    <message>
        <source>as published</source>
        <translation>según lo publicado</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>al menos %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>como máximo %1</translation>
    </message>
    <message>
        <source>axes %1</source>
        <translation>ejes %1</translation>
    </message>
    <message>
        <source>belt</source>
        <comment>speed's origin</comment>
        <translation>cinta</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>sesgo</translation>
    </message>
    <message>
        <source>by hand</source>
        <comment>speed's origin</comment>
        <translation>a mano</translation>
    </message>
    <message>
        <source>cameras</source>
        <comment>speed's origin</comment>
        <translation>cámaras</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>columns %1</source>
        <translation>columnas %1</translation>
    </message>
    <message>
        <source>confidence %1 %</source>
        <translation>confianza %1 %</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>modificado</translation>
    </message>
    <message>
        <source>estimated</source>
        <comment>speed's origin</comment>
        <translation>estimación</translation>
    </message>
    <message>
        <source>excellent</source>
        <translation>excelente</translation>
    </message>
    <message>
        <source>feet</source>
        <comment>speed's origin</comment>
        <translation>pies</translation>
    </message>
    <message>
        <source>footswitches</source>
        <translation>interruptores plantares</translation>
    </message>
    <message>
        <source>force plates</source>
        <translation>plataformas de fuerzas</translation>
    </message>
    <message>
        <source>gaitdesk databases (*.gaitdb);;All files (*)</source>
        <translation>Bases de datos de gaitdesk (*.gaitdb);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>gaitdesk patient files (*.gaitpatient);;All files (*)</source>
        <translation>Archivos de paciente de gaitdesk (*.gaitpatient);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>gaitdesk's own detector; see its model card.</source>
        <translation>Detector propio de gaitdesk; consulte la ficha del modelo.</translation>
    </message>
    <message>
        <source>good</source>
        <translation>buena</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>healthy older adults in Del Din 2016, table III</source>
        <translation>personas mayores sanas en Del Din 2016, tabla III</translation>
    </message>
    <message>
        <source>healthy older adults on a treadmill in Sejdić 2016, table III</source>
        <translation>personas mayores sanas en cinta en Sejdić 2016, tabla III</translation>
    </message>
    <message>
        <source>heel and toe markers</source>
        <translation>marcadores de talón y punta</translation>
    </message>
    <message>
        <source>heel sensors, amended</source>
        <translation>sensores de talón, modificado</translation>
    </message>
    <message>
        <source>heel sensors, as published</source>
        <translation>sensores de talón, según lo publicado</translation>
    </message>
    <message>
        <source>insole forces</source>
        <translation>fuerzas de plantillas instrumentadas</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>log₁₀ of the fluctuation (s)</source>
        <translation>log₁₀ de la fluctuación (s)</translation>
    </message>
    <message>
        <source>log₁₀ of the strides in a box</source>
        <translation>log₁₀ de las zancadas por ventana</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>m/s²</source>
        <translation>m/s²</translation>
    </message>
    <message>
        <source>makes step length and speed more exact</source>
        <translation>hace más exactas la longitud del paso y la velocidad</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>marcadores</translation>
    </message>
    <message>
        <source>markers (Zeni)</source>
        <translation>marcadores (Zeni)</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>media %1</translation>
    </message>
    <message>
        <source>men</source>
        <translation>hombres</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>moderada</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>n with height</source>
        <translation>n con estatura</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>normal variation %1</source>
        <translation>variación normal %1</translation>
    </message>
    <message>
        <source>optional; then used in place of height</source>
        <translation>opcional; se usa en lugar de la estatura</translation>
    </message>
    <message>
        <source>p values</source>
        <translation>Valores p</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>pobre</translation>
    </message>
    <message>
        <source>repeated walks of 36 people, healthy or after stroke</source>
        <translation>caminatas repetidas de 36 personas, sanas o tras un ictus</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pasos</translation>
    </message>
    <message>
        <source>steps/min</source>
        <translation>pasos/min</translation>
    </message>
    <message>
        <source>t test, reference</source>
        <translation>Prueba t, referencia</translation>
    </message>
    <message>
        <source>t test, sensor</source>
        <translation>Prueba t, sensor</translation>
    </message>
    <message>
        <source>the events stored in the file</source>
        <translation>los eventos guardados en el archivo</translation>
    </message>
    <message>
        <source>the events stored in the file, completed from markers (events: %1)</source>
        <translation>los eventos guardados en el archivo, completados con marcadores (eventos: %1)</translation>
    </message>
    <message>
        <source>the plates' own times on clean contacts (events: %1), and elsewhere %2</source>
        <translation>los tiempos de las plataformas en los apoyos limpios (eventos: %1) y, en el resto, %2</translation>
    </message>
    <message>
        <source>this method on healthy adults from Felius 2024 and Voisard 2023</source>
        <translation>este método en adultos sanos de Felius 2024 y Voisard 2023</translation>
    </message>
    <message>
        <source>timed</source>
        <comment>speed's origin</comment>
        <translation>cronometraje</translation>
    </message>
    <message>
        <source>trained network for the lower back</source>
        <translation>red entrenada para la zona lumbar</translation>
    </message>
    <message>
        <source>walkway</source>
        <comment>speed's origin</comment>
        <translation>pasillo</translation>
    </message>
    <message>
        <source>women</source>
        <translation>mujeres</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>|dAP/dt| (1/s)</source>
        <translation>|dAP/dt| (1/s)</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>× body weight</source>
        <translation>× peso corporal</translation>
    </message>
    <message>
        <source>“%1” does not name one of the file's parts: %2.</source>
        <translation>«%1» no corresponde a ninguna de las partes del archivo: %2.</translation>
    </message>
    <message>
        <source>“%1” does not vary within the groups, so its effect cannot be told from theirs.</source>
        <translation>«%1» no varía dentro de los grupos, así que su efecto no puede separarse del de estos.</translation>
    </message>
    <message>
        <source>“%1” has been worked on in both labs. The events and the history stay as they are here.</source>
        <translation>Se ha trabajado en «%1» en ambos laboratorios. Los eventos y el historial se mantienen aquí sin cambios.</translation>
    </message>
    <message>
        <source>“%1” has only one level, so there is nothing to compare.</source>
        <translation>«%1» solo tiene un nivel, así que no hay nada que comparar.</translation>
    </message>
    <message>
        <source>“%1” holds no clear date, so %2 is only the day on which the file was saved. Check it.</source>
        <translation>«%1» no contiene una fecha clara; el %2 es solo el día en que se guardó el archivo. Compruébela.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which has not come yet.</source>
        <translation>«%1» tiene fecha del %2, que aún no ha llegado.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which is not the day of this visit.</source>
        <translation>«%1» tiene fecha del %2, que no es el día de esta visita.</translation>
    </message>
    <message>
        <source>“%1” is here already, but has been deleted or filed elsewhere. It stays so.</source>
        <translation>La sesión «%1» ya está aquí, pero se ha eliminado o asignado a otro paciente. Se queda así.</translation>
    </message>
    <message>
        <source>“%1” is in more than one group, but the tests take groups to be different people. Use conditions for repeated walks.</source>
        <translation>«%1» está en más de un grupo, pero las pruebas suponen que los grupos son de personas distintas. Use condiciones para los tramos repetidos.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>«%1» no es un comando ni un archivo.</translation>
    </message>
    <message>
        <source>“%1” is not a curve.</source>
        <translation>«%1» no es una curva.</translation>
    </message>
    <message>
        <source>“%1” is not a measure.</source>
        <translation>«%1» no es una medida.</translation>
    </message>
    <message>
        <source>“%1” is not a role that a marker can have.</source>
        <translation>«%1» no es una función que pueda tener un marcador.</translation>
    </message>
    <message>
        <source>“%1” is not a side.</source>
        <translation>«%1» no es un lado.</translation>
    </message>
    <message>
        <source>“%1” is not an event.</source>
        <translation>«%1» no es un evento.</translation>
    </message>
    <message>
        <source>“%1” is the same in every case.</source>
        <translation>«%1» es igual en todos los casos.</translation>
    </message>
    <message>
        <source>“%1” names the person “%2”. Check that it is this patient's.</source>
        <translation>«%1» nombra a la persona «%2». Compruebe que es de este paciente.</translation>
    </message>
    <message>
        <source>“%1” seems to be in this visit twice. Leave one out under Trials.</source>
        <translation>«%1» parece estar dos veces en esta visita. Excluya uno en Ensayos.</translation>
    </message>
    <message>
        <source>“Other” is the mean of %1.</source>
        <translation>«Otro» es la media de %1.</translation>
    </message>
    <message>
        <source>“gaitdesk --help” lists the commands.</source>
        <translation>«gaitdesk --help» muestra los comandos.</translation>
    </message>
    <message>
        <source>“gaitdesk db check” names the damage. Restore a backup, or purge the damaged sessions.</source>
        <translation>«gaitdesk db check» indica los daños. Restaure una copia de seguridad o purgue las sesiones dañadas.</translation>
    </message>
    <message>
        <source>−1.96 SD</source>
        <translation>−1,96 DE</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TraceView</name>
    <message>
        <source>Traces and gait events</source>
        <translation>Trazados y eventos de la marcha</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrendsPage</name>
    <message>
        <source>At a standard speed</source>
        <translation>A velocidad estándar</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>En esta visita no se midió nada.</translation>
    </message>
    <message>
        <source>Over visits</source>
        <translation>Por visitas</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Fecha:</translation>
    </message>
    <message>
        <source>&amp;Notes:</source>
        <translation>&amp;Notas:</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Paciente:</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>For this session only. Height and leg length come from the visit unless they are given here.</source>
        <translation>Solo para esta sesión. La estatura y la longitud de pierna proceden de la visita, salvo que se indiquen aquí.</translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>N&amp;uevo paciente…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Aún sin paciente</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Session details</source>
        <translation>Datos de la sesión</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Ajustes de las medidas</translation>
    </message>
    <message>
        <source>The recording has no clock, so this began as the date of its file.</source>
        <translation>El registro no tiene reloj, así que al principio se tomó la fecha de su archivo.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDocument</name>
    <message>
        <source>%1. Stored without a name: choose yours at the top right.</source>
        <translation>%1. Guardado sin nombre: elija el suyo arriba a la derecha.</translation>
    </message>
    <message>
        <source>Bring back the earlier corrections</source>
        <translation>Recuperar las correcciones anteriores</translation>
    </message>
    <message>
        <source>Detected again. Corrections kept: %1. Compare results only with sessions of the same method.</source>
        <translation>Detección repetida. Correcciones conservadas: %1. Compare los resultados solo con sesiones del mismo método.</translation>
    </message>
    <message>
        <source>Finding steps…</source>
        <translation>Detectando pasos…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialHeader</name>
    <message>
        <source>&amp;Session details…</source>
        <translation>&amp;Datos de la sesión…</translation>
    </message>
    <message>
        <source>Choose mar&amp;kers…</source>
        <translation>Elegir mar&amp;cadores…</translation>
    </message>
    <message>
        <source>Enter height…</source>
        <translation>Introducir la estatura…</translation>
    </message>
    <message>
        <source>File under a patient…</source>
        <translation>Asignar a un paciente…</translation>
    </message>
    <message>
        <source>Measure anew</source>
        <translation>Medir de nuevo</translation>
    </message>
    <message>
        <source>Measures with this version. That withdraws the review; the events stay as they are.</source>
        <translation>Mide con esta versión. Eso retira la revisión; los eventos quedan como están.</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Nombres del archivo…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Aún sin paciente</translation>
    </message>
    <message>
        <source>Session details…</source>
        <translation>Datos de la sesión…</translation>
    </message>
    <message>
        <source>Settings of the &amp;measures…</source>
        <translation>Ajustes de las &amp;medidas…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Ajustes…</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Mostrar las %1</translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation>Mostrar menos</translation>
    </message>
    <message>
        <source>Swap all sides</source>
        <translation>Cambiar todos los lados</translation>
    </message>
    <message>
        <source>not reviewed</source>
        <translation>sin revisar</translation>
    </message>
    <message>
        <source>reviewed by %1</source>
        <translation>revisada por %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialMethodPanel</name>
    <message>
        <source>Finding steps…</source>
        <translation>Detectando pasos…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialReferences</name>
    <message>
        <source>As detected</source>
        <translation>Según la detección</translation>
    </message>
    <message>
        <source>Attaching the reference…</source>
        <translation>Adjuntando la referencia…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialsPage</name>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>Counts in the results</source>
        <translation>Cuenta en los resultados</translation>
    </message>
    <message>
        <source>Date:</source>
        <translation>Fecha:</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Select one or more trials and set their conditions. Those of like conditions are pooled. Double-click one to see its events.</source>
        <translation>Seleccione uno o más ensayos y fije sus condiciones. Los de iguales condiciones se agrupan. Haga doble clic en uno para ver sus eventos.</translation>
    </message>
    <message>
        <source>Set this date</source>
        <translation>Fijar esta fecha</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Test:</source>
        <translation>Prueba:</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Ensayos</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoDocument</name>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoMenu</name>
    <message>
        <source>&amp;Attach a video…</source>
        <translation>&amp;Adjuntar un vídeo…</translation>
    </message>
    <message>
        <source>&amp;Line up the video…</source>
        <translation>A&amp;linear el vídeo…</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Reproducir o pausar</translation>
    </message>
    <message>
        <source>&amp;Remove the video…</source>
        <translation>&amp;Quitar el vídeo…</translation>
    </message>
    <message>
        <source>Attach a video</source>
        <translation>Adjuntar un vídeo</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Fotograma siguiente</translation>
    </message>
    <message>
        <source>Play &amp;slowly</source>
        <translation>Reproducir de&amp;spacio</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Fotograma anterior</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove “%1” from this trial? The file itself is not deleted.</source>
        <translation>¿Quitar «%1» de este ensayo? El archivo no se elimina.</translation>
    </message>
    <message>
        <source>Vi&amp;deo</source>
        <translation>Ví&amp;deo</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoPane</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cursor at %1 s</source>
        <translation>Cursor en %1 s</translation>
    </message>
    <message>
        <source>Find a heel strike in the video, and click the same one in the traces.</source>
        <translation>Busque un contacto del talón en el vídeo y haga clic en el mismo en los trazados.</translation>
    </message>
    <message>
        <source>Find the video…</source>
        <translation>Buscar el vídeo…</translation>
    </message>
    <message>
        <source>Find “%1”</source>
        <translation>Buscar «%1»</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Fotograma %1 de %2</translation>
    </message>
    <message>
        <source>Frame %1 of %2, at %3 s</source>
        <translation>Fotograma %1 de %2, en %3 s</translation>
    </message>
    <message>
        <source>Line up…</source>
        <translation>Alinear…</translation>
    </message>
    <message>
        <source>Lined up. Check a later heel strike too: a video that was saved in slow motion will not fit.</source>
        <translation>Alineado. Compruebe también un contacto posterior: un vídeo guardado a cámara lenta no coincidirá.</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Fotograma siguiente</translation>
    </message>
    <message>
        <source>Not lined up yet, so the picture may show another moment than the cursor.</source>
        <translation>Aún sin alinear: la imagen puede mostrar otro instante que el cursor.</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Fotograma anterior</translation>
    </message>
    <message>
        <source>Same moment</source>
        <translation>Mismo instante</translation>
    </message>
    <message>
        <source>Slowly</source>
        <translation>Despacio</translation>
    </message>
    <message>
        <source>The video is no longer at %1, or has been changed.</source>
        <translation>El vídeo ya no está en %1, o se ha modificado.</translation>
    </message>
    <message>
        <source>The video runs from %1 s to %2 s.</source>
        <translation>El vídeo va de %1 s a %2 s.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Videos (%1);;All files (*)</source>
        <translation>Vídeos (%1);;Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VisitBar</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Body size…</source>
        <translation>Medidas corporales…</translation>
    </message>
    <message>
        <source>Lift the signature…</source>
        <translation>Retirar la firma…</translation>
    </message>
    <message>
        <source>Visit %1 of %2: %3</source>
        <translation>Visita %1 de %2: %3</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Visitas</translation>
    </message>
    <message>
        <source>age %1</source>
        <translation>%1 años</translation>
    </message>
    <message>
        <source>no height</source>
        <translation>sin estatura</translation>
    </message>
</context>
<context>
    <name>gaitdesk::WelcomePage</name>
    <message>
        <source>An accelerometer, motion-capture or walkway file, or a folder of them.
Earlier sessions are in the list on the left.</source>
        <translation>Un archivo de acelerómetro, captura de movimiento o pasillo instrumentado, o una carpeta que los contenga.
Las sesiones anteriores están en la lista de la izquierda.</translation>
    </message>
    <message>
        <source>Drop a recording here to begin</source>
        <translation>Suelte aquí un registro para empezar</translation>
    </message>
    <message>
        <source>Patients and sessions are kept in %1</source>
        <translation>Los pacientes y las sesiones se guardan en %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Workspace</name>
    <message>
        <source>Finding the phases…</source>
        <translation>Detectando fases…</translation>
    </message>
    <message>
        <source>Lift the signature</source>
        <translation>Retirar la firma</translation>
    </message>
    <message>
        <source>Replace that with yours, or cancel to go on editing?</source>
        <translation>¿Sustituirlo por la versión de usted, o cancelar para seguir editando?</translation>
    </message>
    <message>
        <source>Replace with mine</source>
        <translation>Sustituir por la mía</translation>
    </message>
    <message>
        <source>Someone else has changed this while you were editing it. They stored:</source>
        <translation>Otra persona ha cambiado esto mientras usted lo editaba. Guardó lo siguiente:</translation>
    </message>
    <message>
        <source>The visit of %1 is signed. To change it, the signature must be lifted. The signed report is kept.</source>
        <translation>La visita del %1 está firmada. Para cambiarla hay que retirar la firma. El informe firmado se conserva.</translation>
    </message>
    <message>
        <source>Waiting for another program that is using the database…</source>
        <translation>Esperando a otro programa que está usando la base de datos…</translation>
    </message>
</context>
</TS>
