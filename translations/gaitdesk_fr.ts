<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>gaitdesk::BackupsDialog</name>
    <message>
        <source>&amp;Back up now…</source>
        <translation>&amp;Sauvegarder maintenant…</translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation>&amp;Restaurer…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Sauvegarder la base de données</translation>
    </message>
    <message>
        <source>Backing up the database…</source>
        <translation>Sauvegarde de la base de données…</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sauvegardes</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>Choisir une sauvegarde</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>File</source>
        <comment>on a disk</comment>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Put the database back as it was on %1? For everyone who uses it, all later work leaves the database, and records that were purged since then come back. The present database is kept as a backup.</source>
        <translation>Remettre la base de données dans son état du %1 ? Pour tous ses utilisateurs, tout le travail ultérieur disparaît de la base, et les éléments purgés depuis réapparaissent. La base actuelle est conservée comme sauvegarde.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>Restore &amp;another file…</source>
        <translation>Restaurer un &amp;autre fichier…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurer une sauvegarde…</translation>
    </message>
    <message>
        <source>Restoring the backup…</source>
        <translation>Restauration de la sauvegarde…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>The backup has been restored.</source>
        <translation>La sauvegarde a été restaurée.</translation>
    </message>
    <message>
        <source>The database “%1” is damaged, and nothing can be stored in it.</source>
        <translation>La base de données « %1 » est endommagée, et rien ne peut y être enregistré.</translation>
    </message>
    <message>
        <source>The database “%1” is missing or empty, but it has backups.</source>
        <translation>La base de données « %1 » est introuvable ou vide, mais il en existe des sauvegardes.</translation>
    </message>
    <message>
        <source>The replaced database is kept as %1</source>
        <translation>La base de données remplacée est conservée sous %1</translation>
    </message>
    <message>
        <source>gaitdesk backs up the database on each day that it is used. Those backups lie beside it, so they do not help if the disk is lost: back up to another disk from time to time.</source>
        <translation>gaitdesk sauvegarde la base de données chaque jour où elle est utilisée. Ces sauvegardes se trouvent à côté d’elle et ne servent donc à rien en cas de perte du disque : sauvegardez de temps en temps sur un autre disque.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CaptureView</name>
    <message>
        <source>Drag to turn the figure. A double click shows it from the side again.</source>
        <translation>Glissez pour tourner la silhouette. Un double-clic la remet de profil.</translation>
    </message>
    <message>
        <source>Drag to turn.</source>
        <translation>Glissez pour tourner.</translation>
    </message>
    <message>
        <source>From above at %1 s.</source>
        <translation>De dessus à %1 s.</translation>
    </message>
    <message>
        <source>From behind at %1 s.</source>
        <translation>De dos à %1 s.</translation>
    </message>
    <message>
        <source>From the front at %1 s.</source>
        <translation>De face à %1 s.</translation>
    </message>
    <message>
        <source>From the left at %1 s.</source>
        <translation>De gauche à %1 s.</translation>
    </message>
    <message>
        <source>From the right at %1 s.</source>
        <translation>De droite à %1 s.</translation>
    </message>
    <message>
        <source>Hidden: %1.</source>
        <translation>Masqués : %1.</translation>
    </message>
    <message>
        <source>No marker is seen at %1 s.</source>
        <translation>Aucun marqueur n’est visible à %1 s.</translation>
    </message>
    <message>
        <source>Pass %1 of %2, walking up the page. Filled feet are on the mat.</source>
        <translation>Passage %1 sur %2, marche vers le haut de la page. Les pieds pleins sont sur le tapis.</translation>
    </message>
    <message>
        <source>Pass %1 of %2. The export has no foot places or step lengths.</source>
        <translation>Passage %1 sur %2. L’export ne contient ni positions des pieds ni longueurs de pas.</translation>
    </message>
    <message>
        <source>Stick figure or footfalls</source>
        <translation>Silhouette filaire ou empreintes</translation>
    </message>
    <message>
        <source>This recording has no markers or footfalls to draw.</source>
        <translation>Cet enregistrement n’a ni marqueurs ni empreintes à dessiner.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ColumnTable</name>
    <message>
        <source>Acceleration x</source>
        <translation>Accélération x</translation>
    </message>
    <message>
        <source>Acceleration y</source>
        <translation>Accélération y</translation>
    </message>
    <message>
        <source>Acceleration z</source>
        <translation>Accélération z</translation>
    </message>
    <message>
        <source>Click a column to say what it holds.</source>
        <translation>Cliquez sur une colonne pour indiquer ce qu’elle contient.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>Les premières lignes du fichier</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CommentBox</name>
    <message>
        <source>Clinician's comment</source>
        <translation>Commentaire du clinicien</translation>
    </message>
    <message>
        <source>Someone else has changed this comment meanwhile. Theirs now stands above yours, so that nothing is lost. Please read it through.</source>
        <translation>Quelqu’un d’autre a modifié ce commentaire entre-temps. Sa version figure maintenant au-dessus de la vôtre, pour que rien ne soit perdu. Veuillez relire l’ensemble.</translation>
    </message>
    <message>
        <source>This comment has not been stored.</source>
        <translation>Ce commentaire n’a pas été enregistré.</translation>
    </message>
    <message>
        <source>This comment of yours was not stored:</source>
        <translation>Votre commentaire ci-dessous n’a pas été enregistré :</translation>
    </message>
    <message>
        <source>Your comment has not been stored. It stays in its box, and gaitdesk tries again as you go on.</source>
        <translation>Votre commentaire n’a pas été enregistré. Il reste dans son champ, et gaitdesk réessaie pendant que vous continuez.</translation>
    </message>
    <message>
        <source>Your comment. It is saved as you type, and printed in the report.</source>
        <translation>Votre commentaire. Il est enregistré pendant la saisie et imprimé dans le rapport.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ComparisonPanel</name>
    <message>
        <source>Another detector: %1</source>
        <translation>Autre détecteur : %1</translation>
    </message>
    <message>
        <source>Attach a reference</source>
        <translation>Joindre une référence</translation>
    </message>
    <message>
        <source>Attach a reference to see how well this recording agrees with it.
The two need not share a clock.</source>
        <translation>Joignez une référence pour voir dans quelle mesure cet enregistrement concorde avec elle.
Une horloge commune n’est pas nécessaire.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison…</translation>
    </message>
    <message>
        <source>Events match within:</source>
        <translation>Tolérance d’appariement :</translation>
    </message>
    <message>
        <source>Heel sensors…</source>
        <translation>Capteurs de talon…</translation>
    </message>
    <message>
        <source>Keep this comparison as it is now, and open it for export.</source>
        <translation>Conserver cette comparaison en l’état, et l’ouvrir pour l’exporter.</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Écarter les passages ambigus</translation>
    </message>
    <message>
        <source>Motion capture, force plates, walkway, footswitches or events…</source>
        <translation>Capture du mouvement, plateformes de force, tapis instrumenté, contacteurs ou événements…</translation>
    </message>
    <message>
        <source>No reference</source>
        <translation>Aucune référence</translation>
    </message>
    <message>
        <source>Open a session to compare it with a reference.</source>
        <translation>Ouvrez une séance pour la comparer à une référence.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Reading the reference…</source>
        <translation>Lecture de la référence…</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove “%1” from this session? Its stored reports stay.</source>
        <translation>Retirer « %1 » de cette séance ? Ses rapports enregistrés sont conservés.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Retirer…</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Nombre de pas</translation>
    </message>
    <message>
        <source>Step count from video…</source>
        <translation>Nombre de pas sur vidéo…</translation>
    </message>
    <message>
        <source>Steps in the whole recording:</source>
        <translation>Nombre de pas dans tout l’enregistrement :</translation>
    </message>
    <message>
        <source>Store report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>The corrected events, against the detection</source>
        <translation>Les événements corrigés, par rapport à la détection</translation>
    </message>
    <message>
        <source>The left heel's sensor</source>
        <translation>Capteur du talon gauche</translation>
    </message>
    <message>
        <source>The right heel's sensor</source>
        <translation>Capteur du talon droit</translation>
    </message>
    <message>
        <source>This patient's stored reports</source>
        <translation>Rapports enregistrés de ce patient</translation>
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
        <translation>Canne</translation>
    </message>
    <message>
        <source>Crutches</source>
        <translation>Béquilles</translation>
    </message>
    <message>
        <source>Footwear or orthosis:</source>
        <translation>Chaussures ou orthèse :</translation>
    </message>
    <message>
        <source>Medication:</source>
        <translation>Traitement :</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Other condition:</source>
        <translation>Autre condition :</translation>
    </message>
    <message>
        <source>Pace:</source>
        <translation>Allure :</translation>
    </message>
    <message>
        <source>Rollator</source>
        <translation>Déambulateur</translation>
    </message>
    <message>
        <source>Second task:</source>
        <translation>Seconde tâche :</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Elles diffèrent</translation>
    </message>
    <message>
        <source>Walking aid:</source>
        <translation>Aide à la marche :</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CurvesPage</name>
    <message>
        <source>%1 (trials: %2)</source>
        <translation>%1 (essais : %2)</translation>
    </message>
    <message>
        <source>%1: the cycle from %2 s to %3 s in %4</source>
        <translation>%1 : le cycle de %2 s à %3 s dans %4</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its cycle.</source>
        <translation>Cliquez sur une courbe qui s’écarte des autres pour aller à son cycle.</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparer avec</translation>
    </message>
    <message>
        <source>Every cycle</source>
        <translation>Tous les cycles</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Its steps then leave the measures too. Undo brings it back.</source>
        <translation>Ses pas sont alors aussi exclus des mesures. Annuler le rétablit.</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Noms du fichier…</translation>
    </message>
    <message>
        <source>No comparison</source>
        <translation>Sans comparaison</translation>
    </message>
    <message>
        <source>No gait cycle has curves. One needs two heel strikes of the same foot, and forces need a clean plate contact.</source>
        <translation>Aucun cycle de marche n’a de courbes. Il faut deux attaques du talon du même pied et, pour les forces, un contact net sur la plateforme.</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Courbes normales…</translation>
    </message>
    <message>
        <source>Show its events</source>
        <translation>Voir ses événements</translation>
    </message>
    <message>
        <source>This trial</source>
        <translation>Cet essai</translation>
    </message>
    <message>
        <source>This trial has no curves.</source>
        <translation>Cet essai n’a pas de courbes.</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Affichage</translation>
    </message>
    <message>
        <source>Which trials</source>
        <translation>Quels essais</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DatabaseStatus</name>
    <message>
        <source>The automatic backup failed.</source>
        <translation>La sauvegarde automatique a échoué.</translation>
    </message>
    <message>
        <source>The database is read-only: nothing can be stored.</source>
        <translation>La base de données est en lecture seule : rien ne peut être enregistré.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DaysPage</name>
    <message>
        <source>Outcomes of the week</source>
        <translation>Résultats de la semaine</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Pas par heure</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>Les résultats n’ont pas pu être calculés.</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Marche par jour</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calcul des résultats…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DeletedDialog</name>
    <message>
        <source>&amp;Bring back</source>
        <translation>&amp;Récupérer</translation>
    </message>
    <message>
        <source>&amp;Purge for good…</source>
        <translation>&amp;Purger définitivement…</translation>
    </message>
    <message>
        <source>Deleted on</source>
        <translation>Supprimé le</translation>
    </message>
    <message>
        <source>Deleted records</source>
        <translation>Éléments supprimés</translation>
    </message>
    <message>
        <source>Deleted records stay in the database, and can be brought back, until they are purged.</source>
        <translation>Les éléments supprimés restent dans la base de données et peuvent être récupérés tant qu’ils ne sont pas purgés.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Purge</source>
        <translation>Purger</translation>
    </message>
    <message>
        <source>Purging…</source>
        <translation>Purge en cours…</translation>
    </message>
    <message>
        <source>Record</source>
        <comment>a patient, a session or a report</comment>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Séance</translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation>Élément récupéré : « %1 ».</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorActions</name>
    <message>
        <source>&amp;Count the excluded span again</source>
        <translation>&amp;Réintégrer la plage exclue</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>&amp;End the walk at cursor</source>
        <translation>&amp;Terminer la séquence au curseur</translation>
    </message>
    <message>
        <source>&amp;Name the walk…</source>
        <translation>&amp;Nommer la séquence…</translation>
    </message>
    <message>
        <source>&amp;Remove the walk, keeping its events</source>
        <translation>R&amp;etirer la séquence en gardant ses événements</translation>
    </message>
    <message>
        <source>&amp;Start the walk at cursor</source>
        <translation>&amp;Commencer la séquence au curseur</translation>
    </message>
    <message>
        <source>&amp;Swap side</source>
        <translation>&amp;Inverser le côté</translation>
    </message>
    <message>
        <source>&amp;Whole recording</source>
        <translation>&amp;Tout l’enregistrement</translation>
    </message>
    <message>
        <source>Add &amp;heel strike at cursor</source>
        <translation>Ajouter une attaque du &amp;talon au curseur</translation>
    </message>
    <message>
        <source>Add &amp;toe-off at cursor</source>
        <translation>Ajouter un décollement des &amp;orteils au curseur</translation>
    </message>
    <message>
        <source>Also select the next event</source>
        <translation>Sélectionner aussi l’événement suivant</translation>
    </message>
    <message>
        <source>Also select the previous event</source>
        <translation>Sélectionner aussi l’événement précédent</translation>
    </message>
    <message>
        <source>E&amp;xclude the marked span…</source>
        <translation>E&amp;xclure la plage marquée…</translation>
    </message>
    <message>
        <source>Make the marked span a &amp;walk</source>
        <translation>&amp;Faire de la plage marquée une séquence</translation>
    </message>
    <message>
        <source>Make the marked span a phase…</source>
        <translation>Faire de la plage marquée une phase…</translation>
    </message>
    <message>
        <source>Mark a phase</source>
        <translation>Marquer une phase</translation>
    </message>
    <message>
        <source>Name the walk</source>
        <translation>Nommer la séquence</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom :</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Événement suivant</translation>
    </message>
    <message>
        <source>Next walk</source>
        <translation>Séquence suivante</translation>
    </message>
    <message>
        <source>One sample earlier</source>
        <translation>Un échantillon plus tôt</translation>
    </message>
    <message>
        <source>One sample later</source>
        <translation>Un échantillon plus tard</translation>
    </message>
    <message>
        <source>Page back</source>
        <translation>Reculer d’un écran</translation>
    </message>
    <message>
        <source>Page forward</source>
        <translation>Avancer d’un écran</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>Événement précédent</translation>
    </message>
    <message>
        <source>Previous walk</source>
        <translation>Séquence précédente</translation>
    </message>
    <message>
        <source>Remove the phase at cursor</source>
        <translation>Retirer la phase au curseur</translation>
    </message>
    <message>
        <source>S&amp;nap to the signal when dragging</source>
        <translation>Ai&amp;manter au signal lors du déplacement</translation>
    </message>
    <message>
        <source>S&amp;plit the walk at cursor</source>
        <translation>&amp;Scinder la séquence au curseur</translation>
    </message>
    <message>
        <source>Select all events in view</source>
        <translation>Sélectionner tous les événements visibles</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Tout désélectionner</translation>
    </message>
    <message>
        <source>Swap &amp;all sides</source>
        <translation>Inverser tous les &amp;côtés</translation>
    </message>
    <message>
        <source>Swap all sides to the end of the &amp;walk</source>
        <translation>Inverser tous les côtés jusqu’à la &amp;fin de la séquence</translation>
    </message>
    <message>
        <source>Swap heel strike and toe-&amp;off</source>
        <translation>&amp;Permuter attaque du talon et décollement des orteils</translation>
    </message>
    <message>
        <source>Ten samples earlier</source>
        <translation>Dix échantillons plus tôt</translation>
    </message>
    <message>
        <source>Ten samples later</source>
        <translation>Dix échantillons plus tard</translation>
    </message>
    <message>
        <source>There is one here already. Press Esc, then move the cursor with the arrow keys.</source>
        <translation>Il y en a déjà un ici. Appuyez sur Échap, puis déplacez le curseur avec les touches fléchées.</translation>
    </message>
    <message>
        <source>What happened:</source>
        <translation>Ce qui s’est passé :</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorMouse</name>
    <message>
        <source>Drag it or its ends. Shift+P removes the phase at the cursor.</source>
        <translation>Faites glisser la phase ou ses extrémités. Maj+P retire la phase au curseur.</translation>
    </message>
    <message>
        <source>Left out of the measures: %1</source>
        <translation>Écarté des mesures : %1</translation>
    </message>
    <message>
        <source>Step time %1</source>
        <translation>Durée du pas %1</translation>
    </message>
    <message>
        <source>This step does not count: %1</source>
        <translation>Ce pas est écarté : %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorPage</name>
    <message>
        <source>%1   ·   ← → nudge, S swaps the side, Delete removes.</source>
        <translation>%1   ·   ← → décale, S inverse le côté, Suppr supprime.</translation>
    </message>
    <message>
        <source>Events selected: %1   ·   Drag or ← → moves them, Delete removes them, X excludes their span.</source>
        <translation>Événements sélectionnés : %1   ·   Glisser ou ← → les déplace, Suppr les supprime, X exclut leur plage.</translation>
    </message>
    <message>
        <source>◆ heel strike   ▲ toe-off   ·   Drag moves, double-click adds, Shift+drag marks a span, the wheel zooms.</source>
        <translation>◆ attaque du talon   ▲ décollement des orteils   ·   Glisser déplace, double-clic ajoute, Maj+glisser marque une plage, la molette zoome.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExclusionDialog</name>
    <message>
        <source>&amp;Note:</source>
        <translation>&amp;Note :</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>&amp;Motif :</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>Exclude a span</source>
        <translation>Exclure une plage</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>reason</comment>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Steps from %1 to %2 will not count. Their events stay.</source>
        <translation>Les pas de %1 à %2 seront écartés. Leurs événements sont conservés.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportActions</name>
    <message>
        <source>&amp;Export the report…</source>
        <translation>&amp;Exporter le rapport…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>&amp;Imprimer le rapport…</translation>
    </message>
    <message>
        <source>Export C&amp;3D with events…</source>
        <translation>Exporter le C&amp;3D avec les événements…</translation>
    </message>
    <message>
        <source>Export CS&amp;V…</source>
        <translation>Exporter en CS&amp;V…</translation>
    </message>
    <message>
        <source>Export the visit's C3D files…</source>
        <translation>Exporter les fichiers C3D de la visite…</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Préparation du rapport…</translation>
    </message>
    <message>
        <source>Preview this visit's report, and print it.</source>
        <translation>Afficher l’aperçu du rapport de cette visite et l’imprimer.</translation>
    </message>
    <message>
        <source>Sessions written to %1: %2 of %3.</source>
        <translation>Séances écrites dans %1 : %2 sur %3.</translation>
    </message>
    <message>
        <source>Si&amp;gn the visit…</source>
        <translation>Sig&amp;ner la visite…</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Signer…</translation>
    </message>
    <message>
        <source>The C3D file was written to %1</source>
        <translation>Le fichier C3D a été écrit dans %1</translation>
    </message>
    <message>
        <source>The C3D files were written to %1</source>
        <translation>Les fichiers C3D ont été écrits dans %1</translation>
    </message>
    <message>
        <source>The report was written to %1</source>
        <translation>Le rapport a été écrit dans %1</translation>
    </message>
    <message>
        <source>These files were not written:</source>
        <translation>Ces fichiers n’ont pas été écrits :</translation>
    </message>
    <message>
        <source>Write a copy of the C3D file with the events as they now stand.</source>
        <translation>Écrire une copie du fichier C3D avec les événements dans leur état actuel.</translation>
    </message>
    <message>
        <source>Write the results, steps and events of a session, a patient or the whole lab.</source>
        <translation>Écrire les résultats, les pas et les événements d’une séance, d’un patient ou de tout le laboratoire.</translation>
    </message>
    <message>
        <source>Write this visit's report as a PDF.</source>
        <translation>Écrire le rapport de cette visite en PDF.</translation>
    </message>
    <message>
        <source>Writing CSV files…</source>
        <translation>Écriture des fichiers CSV…</translation>
    </message>
    <message>
        <source>Writing the C3D file…</source>
        <translation>Écriture du fichier C3D…</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Écriture du rapport…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportDialog</name>
    <message>
        <source>&amp;Browse…</source>
        <translation>Pa&amp;rcourir…</translation>
    </message>
    <message>
        <source>&amp;Pseudonymise</source>
        <translation>&amp;Pseudonymiser</translation>
    </message>
    <message>
        <source>&amp;Sessions:</source>
        <translation>&amp;Séances :</translation>
    </message>
    <message>
        <source>&amp;What:</source>
        <translation>&amp;Contenu :</translation>
    </message>
    <message>
        <source>A C3D copy cannot be pseudonymised: it keeps all that the original holds, names and dates included.</source>
        <translation>Une copie C3D ne peut pas être pseudonymisée : elle conserve tout le contenu de l’original, noms et dates compris.</translation>
    </message>
    <message>
        <source>A folder for the hospital's system: PDF, FHIR, CSV</source>
        <translation>Un dossier pour le système de l’hôpital : PDF, FHIR, CSV</translation>
    </message>
    <message>
        <source>All sessions of this patient</source>
        <translation>Toutes les séances de ce patient</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Export C3D with events</source>
        <translation>Exporter le C3D avec les événements</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>Exporter en CSV</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Exporter le rapport</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>&amp;Nom du fichier :</translation>
    </message>
    <message>
        <source>Folder to export to</source>
        <translation>Dossier d’export</translation>
    </message>
    <message>
        <source>For a spreadsheet with a &amp;decimal comma</source>
        <translation>Pour un tableur à &amp;virgule décimale</translation>
    </message>
    <message>
        <source>In folder:</source>
        <translation>Dans le dossier :</translation>
    </message>
    <message>
        <source>New folder's &amp;name:</source>
        <translation>N&amp;om du nouveau dossier :</translation>
    </message>
    <message>
        <source>Nothing is overwritten: a name that is taken gets a number.</source>
        <translation>Rien n’est écrasé : un nom déjà pris reçoit un numéro.</translation>
    </message>
    <message>
        <source>One page for the patient</source>
        <translation>Une page pour le patient</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Print report</source>
        <translation>Imprimer le rapport</translation>
    </message>
    <message>
        <source>Sign and export</source>
        <translation>Signer et exporter</translation>
    </message>
    <message>
        <source>Sign the visit</source>
        <translation>Signer la visite</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>Le rapport</translation>
    </message>
    <message>
        <source>The report, with traces, steps and methods</source>
        <translation>Le rapport, avec tracés, pas et méthodes</translation>
    </message>
    <message>
        <source>The whole lab</source>
        <translation>Tout le laboratoire</translation>
    </message>
    <message>
        <source>There is no such folder. Choose one with Browse.</source>
        <translation>Ce dossier n’existe pas. Choisissez-en un avec Parcourir.</translation>
    </message>
    <message>
        <source>This replaces the patient's ID and the file names, moves the dates, and leaves out the name, birth date, diagnosis and all free text. Sex, height and affected side stay.</source>
        <translation>L’identifiant du patient et les noms de fichiers sont remplacés, les dates sont décalées, et le nom, la date de naissance, le diagnostic et tout texte libre sont omis. Le sexe, la taille et le côté atteint sont conservés.</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Cette séance</translation>
    </message>
    <message>
        <source>You sign as %1. The trials count as reviewed, and the results and the report are stored as they now stand.</source>
        <translation>Vous signez en tant que %1. Les essais sont tenus pour vérifiés, et les résultats et le rapport sont enregistrés tels quels.</translation>
    </message>
    <message>
        <source>gait-lab</source>
        <translation>labo-marche</translation>
    </message>
</context>
<context>
    <name>gaitdesk::GroupDialog</name>
    <message>
        <source>&amp;Find:</source>
        <translation>&amp;Rechercher :</translation>
    </message>
    <message>
        <source>&amp;Tick all that are shown</source>
        <translation>&amp;Cocher toutes les séances affichées</translation>
    </message>
    <message>
        <source>Analysing the sessions…</source>
        <translation>Analyse des séances…</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have measured steps. Tick more.</source>
        <translation>Moins de cinq des personnes cochées ont des pas mesurés. Cochez-en davantage.</translation>
    </message>
    <message>
        <source>Give the group a name. Reports print it as the source of the values.</source>
        <translation>Donnez un nom au groupe. Les rapports l’impriment comme source des valeurs.</translation>
    </message>
    <message>
        <source>Group's &amp;name:</source>
        <translation>&amp;Nom du groupe :</translation>
    </message>
    <message>
        <source>Healthy controls, 60 to 75 years</source>
        <translation>Témoins sains, 60 à 75 ans</translation>
    </message>
    <message>
        <source>ID, diagnosis, date or condition</source>
        <translation>Identifiant, diagnostic, date ou condition</translation>
    </message>
    <message>
        <source>Make values</source>
        <translation>Créer les valeurs</translation>
    </message>
    <message>
        <source>Reference values from sessions</source>
        <translation>Valeurs de référence à partir de séances</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Séances</translation>
    </message>
    <message>
        <source>Tick the sessions of at least five people, measured in the same way. Each person's latest gives the normal band. If ten have several, those repeats give the lab's own normal variation.</source>
        <translation>Cochez les séances d’au moins cinq personnes mesurées de la même façon. La dernière de chacune donne la plage normale. Si dix en ont plusieurs, ces répétitions donnent la variation normale du laboratoire.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HandEntryDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Date :</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Patient :</translation>
    </message>
    <message>
        <source>&amp;Test:</source>
        <translation>&amp;Test :</translation>
    </message>
    <message>
        <source>A test by stopwatch or tape</source>
        <translation>Test au chronomètre ou au mètre ruban</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Aucun patient attribué</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HelpMenu</name>
    <message>
        <source>&amp;About gaitdesk</source>
        <translation>À &amp;propos de gaitdesk</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Raccourcis</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>About gaitdesk</source>
        <translation>À propos de gaitdesk</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>Ajouter un événement</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Double-clic</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Glisser</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Touche</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Raccourcis</translation>
    </message>
    <message>
        <source>Mark a span and select its events</source>
        <translation>Marquer une plage et sélectionner ses événements</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Souris</translation>
    </message>
    <message>
        <source>Move events, a walk's end, or the view</source>
        <translation>Déplacer des événements, l’extrémité d’une séquence ou la vue</translation>
    </message>
    <message>
        <source>Select an event; with Ctrl or Shift, several</source>
        <translation>Sélectionner un événement ; avec Ctrl ou Maj, plusieurs</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Maj+glisser</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Molette</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Zoomer sur le pointeur</translation>
    </message>
    <message>
        <source>gaitdesk %1

Finds heel strikes and toe-offs, and measures gait. It is not a certified medical device.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>gaitdesk %1

Détecte les attaques du talon et les décollements des orteils, et mesure la marche. Ce n’est pas un dispositif médical certifié.

Logiciel libre sous licence publique générale GNU (GPL), version 3 ou ultérieure.</translation>
    </message>
    <message>
        <source>gaitdesk manual</source>
        <translation>Manuel de gaitdesk</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HistoryPage</name>
    <message>
        <source>(no name given)</source>
        <translation>(nom non indiqué)</translation>
    </message>
    <message>
        <source>Go back to after: %1</source>
        <translation>Revenir à l’état après : %1</translation>
    </message>
    <message>
        <source>Go back to the &amp;automatic result</source>
        <translation>Revenir au &amp;résultat automatique</translation>
    </message>
    <message>
        <source>Go back to the &amp;chosen line</source>
        <translation>Revenir à la &amp;ligne choisie</translation>
    </message>
    <message>
        <source>Go back to the automatic result</source>
        <translation>Revenir au résultat automatique</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportDialog</name>
    <message>
        <source>How to read %1</source>
        <translation>Comment lire %1</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Lecture du fichier…</translation>
    </message>
    <message>
        <source>The first seconds as they are read</source>
        <translation>Les premières secondes, telles qu’elles sont lues</translation>
    </message>
    <message>
        <source>Use these &amp;answers for other files with the same columns</source>
        <translation>&amp;Réutiliser ces réponses pour les fichiers ayant les mêmes colonnes</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportForm</name>
    <message>
        <source>&amp;Forward:</source>
        <translation>Vers l’a&amp;vant :</translation>
    </message>
    <message>
        <source>&amp;Sensor or trial:</source>
        <translation>&amp;Capteur ou essai :</translation>
    </message>
    <message>
        <source>&amp;Time column:</source>
        <translation>Colonne de &amp;temps :</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Unité :</translation>
    </message>
    <message>
        <source>&amp;Value of 1 g:</source>
        <translation>Va&amp;leur de 1 g :</translation>
    </message>
    <message>
        <source>&amp;Worn on:</source>
        <translation>&amp;Porté sur :</translation>
    </message>
    <message>
        <source>Acceleration &amp;x:</source>
        <translation>Accélération &amp;x :</translation>
    </message>
    <message>
        <source>Acceleration &amp;y:</source>
        <translation>Accélération &amp;y :</translation>
    </message>
    <message>
        <source>Acceleration &amp;z:</source>
        <translation>Accélération &amp;z :</translation>
    </message>
    <message>
        <source>Axis that points u&amp;p:</source>
        <translation>Axe dirigé vers le &amp;haut :</translation>
    </message>
    <message>
        <source>Choose a column for each of x, y and z.</source>
        <translation>Choisissez une colonne pour chacun des axes x, y et z.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Colonne %1</translation>
    </message>
    <message>
        <source>Counts or another unit</source>
        <translation>Valeurs brutes ou autre unité</translation>
    </message>
    <message>
        <source>For a foot, you are asked for the other foot's file next.</source>
        <translation>Pour un pied, le fichier de l’autre pied est demandé ensuite.</translation>
    </message>
    <message>
        <source>From the data</source>
        <translation>D’après les données</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>D’après le fichier</translation>
    </message>
    <message>
        <source>Give the sampling rate as a number from %1 to %2.</source>
        <translation>Indiquez la fréquence d’échantillonnage par un nombre de %1 à %2.</translation>
    </message>
    <message>
        <source>Give the value that the sensor shows for 1 g, such as 256 or 1000.</source>
        <translation>Indiquez la valeur que le capteur donne pour 1 g, par exemple 256 ou 1000.</translation>
    </message>
    <message>
        <source>Give up, right and forward each a different axis, or leave all three to the data.</source>
        <translation>Attribuez un axe différent au haut, à la droite et à l’avant, ou laissez les trois sur « D’après les données ».</translation>
    </message>
    <message>
        <source>None</source>
        <comment>column</comment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation>&amp;Fréquence d’échantillonnage (Hz) :</translation>
    </message>
    <message>
        <source>The left foot</source>
        <translation>Le pied gauche</translation>
    </message>
    <message>
        <source>The lower back</source>
        <translation>La région lombaire</translation>
    </message>
    <message>
        <source>The right foot</source>
        <translation>Le pied droit</translation>
    </message>
    <message>
        <source>To the person's r&amp;ight:</source>
        <translation>Vers la &amp;droite de la personne :</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Importer</name>
    <message>
        <source>%1: %2 Open this file by itself to say how it is to be read.</source>
        <translation>%1 : %2 Ouvrez ce fichier seul pour indiquer comment le lire.</translation>
    </message>
    <message>
        <source>Choose the LEFT heel's recording</source>
        <translation>Choisissez l’enregistrement du talon GAUCHE</translation>
    </message>
    <message>
        <source>Choose the RIGHT heel's recording</source>
        <translation>Choisissez l’enregistrement du talon DROIT</translation>
    </message>
    <message>
        <source>Files that were not imported</source>
        <translation>Fichiers non importés</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Importer un dossier</translation>
    </message>
    <message>
        <source>Imported, but left out of the results, since the visit is signed.</source>
        <translation>Importé, mais exclu des résultats, car la visite est signée.</translation>
    </message>
    <message>
        <source>Imported. Every change is stored as you make it.</source>
        <translation>Importé. Chaque modification est enregistrée aussitôt.</translation>
    </message>
    <message>
        <source>Imported: %1. Already there: %2. Not imported: %3.</source>
        <translation>Importés : %1. Déjà présents : %2. Non importés : %3.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importation…</translation>
    </message>
    <message>
        <source>Making the demo…</source>
        <translation>Création de la démo…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>Open recordings</source>
        <translation>Ouvrir des enregistrements</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation>Interrompu. %1</translation>
    </message>
    <message>
        <source>The last file with these columns was from a foot.</source>
        <translation>Le dernier fichier avec ces colonnes venait d’un pied.</translation>
    </message>
    <message>
        <source>This file was imported before. Here is that session, with its corrections.</source>
        <translation>Ce fichier a déjà été importé. Voici sa séance, avec ses corrections.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::IntermediatesPage</name>
    <message>
        <source>%1, %2 to %3, by the method “%4”.</source>
        <translation>%1, de %2 à %3, par la méthode « %4 ».</translation>
    </message>
    <message>
        <source>There is no walk to show.</source>
        <translation>Il n’y a aucune séquence à afficher.</translation>
    </message>
    <message>
        <source>This method has no intermediate signals to show.</source>
        <translation>Cette méthode n’a pas de signaux intermédiaires à afficher.</translation>
    </message>
    <message>
        <source>Wal&amp;k:</source>
        <translation>Sé&amp;quence :</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobIndicator</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>A&amp;nnuler</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobQueue</name>
    <message>
        <source>There is not enough memory. Close other programs and try again.</source>
        <translation>La mémoire est insuffisante. Fermez d’autres programmes et réessayez.</translation>
    </message>
    <message>
        <source>gaitdesk could not finish: %1</source>
        <translation>gaitdesk n’a pas pu terminer : %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LabDialog</name>
    <message>
        <source>%1 could not be read as a picture. Choose a PNG or JPEG file.</source>
        <translation>Le fichier %1 n’a pas pu être lu comme une image. Choisissez un fichier PNG ou JPEG.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>&amp;Importer un tableau…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>&amp;Créer à partir de séances…</translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation>&amp;Papier :</translation>
    </message>
    <message>
        <source>A table to import has the columns measure, low and high, and if you wish mean, sex, age_from, age_to and source.</source>
        <translation>Un tableau à importer a les colonnes measure, low et high, et si vous le souhaitez mean, sex, age_from, age_to et source.</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Choisir un logo</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>For</source>
        <comment>which group of people</comment>
        <translation>Population</translation>
    </message>
    <message>
        <source>Import reference values</source>
        <translation>Importer des valeurs de référence</translation>
    </message>
    <message>
        <source>Lab &amp;name:</source>
        <translation>&amp;Nom du laboratoire :</translation>
    </message>
    <message>
        <source>Lab settings</source>
        <translation>Réglages du laboratoire</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>Lettre US</translation>
    </message>
    <message>
        <source>Logo:</source>
        <translation>Logo :</translation>
    </message>
    <message>
        <source>None</source>
        <comment>logo</comment>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Courbes normales…</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Images (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Reference</source>
        <comment>normal values</comment>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Reference values</source>
        <translation>Valeurs de référence</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>Retirer la source</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Rapports</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Show the published mean speed for the patient's age and sex</source>
        <translation>Afficher la vitesse moyenne publiée pour l’âge et le sexe du patient</translation>
    </message>
    <message>
        <source>Source: %1. %2</source>
        <translation>Source : %1. %2</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt *.xlsx);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>The lab's own reference values</source>
        <translation>Valeurs de référence du laboratoire</translation>
    </message>
    <message>
        <source>The lab's own values</source>
        <translation>Valeurs du laboratoire</translation>
    </message>
    <message>
        <source>The settings could not be read, so they are not replaced. Close this and try again.</source>
        <translation>Les réglages n’ont pas pu être lus : ils ne sont donc pas remplacés. Fermez cette fenêtre et réessayez.</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>tous</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LanguageMenu</name>
    <message>
        <source>All but English are machine-translated.</source>
        <translation>Toutes les langues sauf l’anglais sont traduites automatiquement.</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>La&amp;ngue</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Le manuel est en anglais.</translation>
    </message>
    <message>
        <source>The system's language</source>
        <translation>Langue du système</translation>
    </message>
    <message>
        <source>The window and its reports change language the next time you start gaitdesk.</source>
        <translation>La fenêtre et ses rapports changeront de langue au prochain démarrage de gaitdesk.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MainWindow</name>
    <message>
        <source>&amp;Close the session</source>
        <translation>&amp;Fermer la séance</translation>
    </message>
    <message>
        <source>&amp;Cut into trials…</source>
        <translation>Déco&amp;uper en essais…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Lab settings…</source>
        <translation>Réglages du &amp;laboratoire…</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>&amp;Patient</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Vérification</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>É&amp;tude</translation>
    </message>
    <message>
        <source>&amp;Test–retest study…</source>
        <translation>Étude &amp;test-retest…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Validation study…</source>
        <translation>Étude de &amp;validation…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation>&amp;Séquence</translation>
    </message>
    <message>
        <source>Back &amp;up or restore…</source>
        <translation>Sauve&amp;garder ou restaurer…</translation>
    </message>
    <message>
        <source>Choose the &amp;operator…</source>
        <translation>Choisir l’&amp;opérateur…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>Enter a test by stopwatch or tape…</source>
        <translation>Saisir un test au chronomètre ou au mètre ruban…</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Go to the &amp;editor</source>
        <translation>&amp;Aller à l’éditeur</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>Importer un &amp;dossier…</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Marquer comme vérifiée</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Next &amp;page</source>
        <translation>&amp;Page suivante</translation>
    </message>
    <message>
        <source>Next &amp;side panel</source>
        <translation>Panneau latéral &amp;suivant</translation>
    </message>
    <message>
        <source>Next doubt</source>
        <translation>Doute suivant</translation>
    </message>
    <message>
        <source>Next doubt (%1)</source>
        <translation>Doute suivant (%1)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open &amp;with options (sensor, rate, units, axes)…</source>
        <translation>Ouvrir avec des o&amp;ptions (capteur, fréquence, unités, axes)…</translation>
    </message>
    <message>
        <source>Open the synthetic &amp;demo</source>
        <translation>Ouvrir la démo &amp;synthétique</translation>
    </message>
    <message>
        <source>Open two &amp;heel sensors…</source>
        <translation>Ouvrir deux capteurs de &amp;talon…</translation>
    </message>
    <message>
        <source>Operator:</source>
        <translation>Opérateur :</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Show or hide the &amp;list</source>
        <translation>Afficher ou masquer la &amp;liste</translation>
    </message>
    <message>
        <source>Strides</source>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Suivi</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>Use another data&amp;base…</source>
        <translation>Utiliser une autre &amp;base de données…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Calculs</translation>
    </message>
    <message>
        <source>Your comment has not been stored. Quit and lose it?</source>
        <translation>Votre commentaire n’a pas été enregistré. Quitter et le perdre ?</translation>
    </message>
    <message>
        <source>gaitdesk is still at work. Stop it and quit?</source>
        <translation>gaitdesk a encore une tâche en cours. L’interrompre et quitter ?</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MarkerDialog</name>
    <message>
        <source>%1  (%2 m high, seen %3 %)</source>
        <translation>%1  (hauteur %2 m, visible à %3 %)</translation>
    </message>
    <message>
        <source>&amp;Left heel:</source>
        <translation>Talon &amp;gauche :</translation>
    </message>
    <message>
        <source>&amp;Pelvis:</source>
        <translation>&amp;Bassin :</translation>
    </message>
    <message>
        <source>&amp;Right heel:</source>
        <translation>Talon &amp;droit :</translation>
    </message>
    <message>
        <source>&amp;Second pelvis marker:</source>
        <translation>&amp;Second marqueur du bassin :</translation>
    </message>
    <message>
        <source>Choose markers</source>
        <translation>Choisir les marqueurs</translation>
    </message>
    <message>
        <source>For the pelvis choose the sacrum, or a left and a right marker, whose middle is used.</source>
        <translation>Pour le bassin, choisissez le sacrum, ou un marqueur gauche et un droit, dont le milieu est utilisé.</translation>
    </message>
    <message>
        <source>Heel strikes need a marker on each heel.</source>
        <translation>Les attaques du talon exigent un marqueur sur chaque talon.</translation>
    </message>
    <message>
        <source>L&amp;eft toe:</source>
        <translation>&amp;Orteil gauche :</translation>
    </message>
    <message>
        <source>None</source>
        <comment>marker</comment>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>One marker is chosen twice. Each can have only one role.</source>
        <translation>Un marqueur est choisi deux fois. Chacun ne peut avoir qu’un rôle.</translation>
    </message>
    <message>
        <source>R&amp;ight toe:</source>
        <translation>O&amp;rteil droit :</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Toe-offs need a marker on each toe.</source>
        <translation>Les décollements des orteils exigent un marqueur d’orteil à chaque pied.</translation>
    </message>
    <message>
        <source>Use these markers</source>
        <translation>Utiliser ces marqueurs</translation>
    </message>
    <message>
        <source>Without a pelvis, events are found from the feet alone.</source>
        <translation>Sans bassin, les événements sont trouvés d’après les seuls pieds.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MethodPanel</name>
    <message>
        <source>As published</source>
        <translation>Version publiée</translation>
    </message>
    <message>
        <source>Detect again</source>
        <translation>Redétecter</translation>
    </message>
    <message>
        <source>Draws this method's events over the present ones, which do not change.</source>
        <translation>Dessine les événements de cette méthode par-dessus les événements actuels, qui ne changent pas.</translation>
    </message>
    <message>
        <source>Finds the events again with these settings.</source>
        <translation>Recherche de nouveau les événements avec ces réglages.</translation>
    </message>
    <message>
        <source>Follows the paper's rules as printed, also where a change is known to do better. Use it to repeat the study.</source>
        <translation>Suit à la lettre les règles de l’article, même là où une modification fait mieux. À utiliser pour reproduire l’étude.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>No method can find events in this recording.</source>
        <translation>Aucune méthode ne peut trouver d’événements dans cet enregistrement.</translation>
    </message>
    <message numerus="yes">
        <source>Only in the %n given walks</source>
        <translation><numerusform>Seulement dans %n séquence indiquée</numerusform><numerusform>Seulement dans les %n séquences indiquées</numerusform></translation>
    </message>
    <message>
        <source>Open a recording to choose how its events are found.</source>
        <translation>Ouvrez un enregistrement pour choisir comment détecter ses événements.</translation>
    </message>
    <message>
        <source>Overlay</source>
        <comment>verb</comment>
        <translation>Superposer</translation>
    </message>
    <message>
        <source>Overlay: %1.</source>
        <translation>Superposition : %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>The present events are from: %1.</source>
        <translation>Origine des événements actuels : %1.</translation>
    </message>
    <message>
        <source>The present events were given, not detected.</source>
        <translation>Les événements actuels ont été fournis, et non détectés.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MountingBox</name>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>À %1 s, il a été replacé dans un autre sens.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vers l’avant</translation>
    </message>
    <message>
        <source>How the sensor sat</source>
        <translation>Orientation du capteur</translation>
    </message>
    <message>
        <source>It faced about %1° to the left, which was corrected.</source>
        <translation>Il était tourné d’environ %1° vers la gauche, ce qui a été corrigé.</translation>
    </message>
    <message>
        <source>It faced about %1° to the right, which was corrected.</source>
        <translation>Il était tourné d’environ %1° vers la droite, ce qui a été corrigé.</translation>
    </message>
    <message>
        <source>State the axes myself</source>
        <translation>Indiquer moi-même les axes</translation>
    </message>
    <message>
        <source>The sensor's %1 pointed up, %2 to the person's right and %3 forward.</source>
        <translation>L’axe %1 du capteur pointait vers le haut, %2 vers la droite de la personne et %3 vers l’avant.</translation>
    </message>
    <message>
        <source>This follows the names of the file's columns.</source>
        <translation>Cela découle des noms des colonnes du fichier.</translation>
    </message>
    <message>
        <source>This was found from the recording.</source>
        <translation>Cela a été déduit de l’enregistrement.</translation>
    </message>
    <message>
        <source>This was stated by hand.</source>
        <translation>Cela a été indiqué à la main.</translation>
    </message>
    <message>
        <source>To the person's right</source>
        <translation>Vers la droite de la personne</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Vers le haut</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NamesDialog</name>
    <message>
        <source>%1: choose its side, and for EMG name the muscle.</source>
        <translation>%1 : choisissez le côté et, pour l’EMG, nommez le muscle.</translation>
    </message>
    <message>
        <source>&amp;Remember my changes for every file that the lab imports</source>
        <translation>&amp;Retenir mes modifications pour tous les fichiers importés par le laboratoire</translation>
    </message>
    <message>
        <source>Analog channels</source>
        <translation>Voies analogiques</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Muscle</translation>
    </message>
    <message>
        <source>Names in the file</source>
        <translation>Noms du fichier</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Say what the labels mean that gaitdesk does not know. A model's output must have the axes and signs of Plug-in Gait. Do not remember a channel whose muscle changes from patient to patient.</source>
        <translation>Indiquez le sens des étiquettes que gaitdesk ne connaît pas. Une sortie du modèle doit avoir les axes et les signes de Plug-in Gait. Ne retenez pas une voie dont le muscle change d’un patient à l’autre.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Côté</translation>
    </message>
    <message>
        <source>Side as stored</source>
        <translation>Côté enregistré</translation>
    </message>
    <message>
        <source>The model's outputs</source>
        <translation>Sorties du modèle</translation>
    </message>
    <message>
        <source>Use these names</source>
        <translation>Utiliser ces noms</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NormalCurvesDialog</name>
    <message>
        <source>%1: the first age is above the second.</source>
        <translation>%1 : le premier âge dépasse le second.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>&amp;Importer un tableau…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>&amp;Créer à partir de séances…</translation>
    </message>
    <message>
        <source>A patient is set against the first ticked group that fits their age. A table has the columns curve, percent, mean, sd and group.</source>
        <translation>Un patient est comparé au premier groupe coché qui correspond à son âge. Un tableau a les colonnes curve, percent, mean, sd et group.</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have curves. Tick more.</source>
        <translation>Moins de cinq des personnes cochées ont des courbes. Cochez-en davantage.</translation>
    </message>
    <message>
        <source>From age</source>
        <translation>Âge minimal</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Courbes normales</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt *.xlsx);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>To age</source>
        <translation>Âge maximal</translation>
    </message>
    <message>
        <source>any</source>
        <comment>age</comment>
        <translation>tous</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OperatorBox</name>
    <message>
        <source>Another name…</source>
        <translation>Autre nom…</translation>
    </message>
    <message>
        <source>Choose your name</source>
        <translation>Choisissez votre nom</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Who are you?</source>
        <translation>Qui êtes-vous ?</translation>
    </message>
    <message>
        <source>Your name is stored with your corrections and reviews:</source>
        <translation>Votre nom est enregistré avec vos corrections et vos vérifications :</translation>
    </message>
    <message>
        <source>Your name, which is stored with your corrections.</source>
        <translation>Votre nom, qui est enregistré avec vos corrections.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverVisitsView</name>
    <message>
        <source>%1 by side</source>
        <translation>%1 par côté</translation>
    </message>
    <message>
        <source>%1 by side (%2)</source>
        <translation>%1 par côté (%2)</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>IC 95 %</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condition</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Mesure :</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Note</translation>
    </message>
    <message>
        <source>Reference mean</source>
        <translation>Moyenne de référence</translation>
    </message>
    <message>
        <source>Reference range</source>
        <translation>Intervalle de référence</translation>
    </message>
    <message>
        <source>Since the visit before</source>
        <translation>Depuis la visite précédente</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>The bars are 95 % intervals.</source>
        <translation>Les barres sont des intervalles à 95 %.</translation>
    </message>
    <message>
        <source>The measure at each visit</source>
        <translation>La mesure à chaque visite</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverviewBar</name>
    <message>
        <source>Overview of the recording</source>
        <translation>Vue d’ensemble de l’enregistrement</translation>
    </message>
    <message>
        <source>The whole recording, with its walks and doubtful steps. Click or drag to go there.</source>
        <translation>Tout l’enregistrement, avec ses séquences et ses pas douteux. Cliquez ou faites glisser pour vous y rendre.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ParameterForm</name>
    <message>
        <source>Not given</source>
        <translation>Non indiqué</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Valeurs par défaut</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PassEditor</name>
    <message>
        <source>%1 s (%2 % likely)</source>
        <translation>%1 s (probabilité %2 %)</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Ambigu</translation>
    </message>
    <message>
        <source>Choose a place…</source>
        <translation>Choisir un emplacement…</translation>
    </message>
    <message>
        <source>Double-click a pass to see it in the editor, where it can be dragged.</source>
        <translation>Double-cliquez sur un passage pour le voir dans l’éditeur, où vous pouvez le faire glisser.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Drift:</source>
        <translation>Dérive :</translation>
    </message>
    <message>
        <source>Fits at:</source>
        <translation>S’ajuste à :</translation>
    </message>
    <message>
        <source>Forget what was set by hand, and place every pass from the evidence.</source>
        <translation>Oublier les réglages manuels, et placer chaque passage d’après les données.</translation>
    </message>
    <message>
        <source>How much faster the sensor's clock runs, in parts per million.</source>
        <translation>De combien l’horloge du capteur va plus vite, en parties par million.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Décalage (s)</translation>
    </message>
    <message>
        <source>Offset:</source>
        <translation>Décalage :</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Passage</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Place again</source>
        <translation>Replacer</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Placement</translation>
    </message>
    <message>
        <source>Same clock</source>
        <translation>Même horloge</translation>
    </message>
    <message>
        <source>Sensor time minus reference time. Type it only if you know it: the detector's delay is then measured against it.</source>
        <translation>Temps du capteur moins temps de la référence. Ne le saisissez que si vous le connaissez : le retard du détecteur est alors mesuré par rapport à lui.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Show the pass in the editor, where it can be dragged.</source>
        <translation>Afficher le passage dans l’éditeur, où vous pouvez le faire glisser.</translation>
    </message>
    <message>
        <source>The two systems share a clock: every offset is 0.</source>
        <translation>Les deux systèmes ont une horloge commune : tous les décalages valent 0.</translation>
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
        <translation>&amp;Côté atteint :</translation>
    </message>
    <message>
        <source>&amp;Birth date:</source>
        <translation>D&amp;ate de naissance :</translation>
    </message>
    <message>
        <source>&amp;Diagnosis:</source>
        <translation>&amp;Diagnostic :</translation>
    </message>
    <message>
        <source>&amp;ID:</source>
        <translation>&amp;Identifiant :</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom :</translation>
    </message>
    <message>
        <source>Change the ID</source>
        <translation>Changer l’identifiant</translation>
    </message>
    <message>
        <source>Change this patient's ID from “%1” to “%2”?</source>
        <translation>Remplacer l’identifiant « %1 » de ce patient par « %2 » ?</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Modifier le patient</translation>
    </message>
    <message>
        <source>Give the patient an ID.</source>
        <translation>Donnez un identifiant au patient.</translation>
    </message>
    <message>
        <source>Look for &amp;freezing of gait</source>
        <translation>Rechercher le &amp;freezing</translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation>N&amp;otes :</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Nouveau patient</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Se&amp;x:</source>
        <translation>Se&amp;xe :</translation>
    </message>
    <message>
        <source>The birth date should be a past date with a four-digit year, %1.</source>
        <translation>La date de naissance doit être une date passée, avec une année à quatre chiffres, %1.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>par exemple %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDocument</name>
    <message>
        <source>This patient has no visit yet. Drop their recordings here, or choose Open.</source>
        <translation>Ce patient n’a pas encore de visite. Déposez ses enregistrements ici, ou choisissez Ouvrir.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calcul des résultats…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PictureView</name>
    <message>
        <source>The wheel zooms, and dragging moves the picture.</source>
        <translation>La molette zoome, glisser déplace l’image.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecentMenu</name>
    <message>
        <source>Nothing yet</source>
        <translation>Rien pour l’instant</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordModel</name>
    <message>
        <source>No patient yet</source>
        <translation>Aucun patient attribué</translation>
    </message>
    <message>
        <source>Not reviewed yet</source>
        <translation>Non encore vérifiée</translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation>Vérifiée par %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordsPanel</name>
    <message>
        <source>&amp;Add recordings to this patient…</source>
        <translation>&amp;Ajouter des enregistrements à ce patient…</translation>
    </message>
    <message>
        <source>&amp;Bring back or purge deleted records…</source>
        <translation>&amp;Récupérer ou purger des éléments supprimés…</translation>
    </message>
    <message>
        <source>&amp;Delete patient…</source>
        <translation>&amp;Supprimer le patient…</translation>
    </message>
    <message>
        <source>&amp;Delete session…</source>
        <translation>&amp;Supprimer la séance…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Supprimer…</translation>
    </message>
    <message>
        <source>&amp;Edit patient…</source>
        <translation>&amp;Modifier le patient…</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>Re&amp;chercher</translation>
    </message>
    <message>
        <source>&amp;New patient…</source>
        <translation>&amp;Nouveau patient…</translation>
    </message>
    <message>
        <source>&amp;Refresh the list</source>
        <translation>Actualiser la &amp;liste</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Delete the patient “%1” with all their sessions? They can be brought back from the Patient menu.</source>
        <translation>Supprimer le patient « %1 » et toutes ses séances ? Ils pourront être récupérés depuis le menu Patient.</translation>
    </message>
    <message>
        <source>Delete the session “%1”? It can be brought back from the Patient menu.</source>
        <translation>Supprimer la séance « %1 » ? Elle pourra être récupérée depuis le menu Patient.</translation>
    </message>
    <message>
        <source>E&amp;xport this patient for another lab…</source>
        <translation>E&amp;xporter ce patient pour un autre laboratoire…</translation>
    </message>
    <message>
        <source>Merge a patient file from another &amp;lab…</source>
        <translation>&amp;Fusionner un fichier patient d’un autre laboratoire…</translation>
    </message>
    <message>
        <source>Next session to re&amp;view</source>
        <translation>Séance suivante à &amp;vérifier</translation>
    </message>
    <message>
        <source>No other session is waiting for review.</source>
        <translation>Aucune autre séance n’est à vérifier.</translation>
    </message>
    <message>
        <source>Patients and sessions</source>
        <translation>Patients et séances</translation>
    </message>
    <message>
        <source>Search patients and sessions</source>
        <translation>Rechercher patients et séances</translation>
    </message>
    <message>
        <source>Show only the sessions that have not been marked as reviewed.</source>
        <translation>N’afficher que les séances non marquées comme vérifiées.</translation>
    </message>
    <message>
        <source>To review (%1)</source>
        <translation>À vérifier (%1)</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportDialog</name>
    <message>
        <source>%1 (version %2)</source>
        <translation>%1 (version %2)</translation>
    </message>
    <message>
        <source>%1, version %2</source>
        <translation>%1, version %2</translation>
    </message>
    <message>
        <source>&amp;Adopt for verdicts on change…</source>
        <translation>&amp;Adopter pour juger les changements…</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Adopter</translation>
    </message>
    <message>
        <source>Adopt the figures of:</source>
        <translation>Adopter les chiffres de :</translation>
    </message>
    <message>
        <source>Adopted.</source>
        <translation>Adopté.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison…</translation>
    </message>
    <message>
        <source>Export &amp;PDF…</source>
        <translation>Exporter en &amp;PDF…</translation>
    </message>
    <message>
        <source>Export C&amp;SV…</source>
        <translation>Exporter en C&amp;SV…</translation>
    </message>
    <message>
        <source>Export CSV into</source>
        <translation>Exporter les CSV dans</translation>
    </message>
    <message>
        <source>Export PDF</source>
        <translation>Exporter en PDF</translation>
    </message>
    <message>
        <source>Make a &amp;new version</source>
        <translation>Créer une &amp;nouvelle version</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Archivé le</translation>
    </message>
    <message>
        <source>Stored by</source>
        <translation>Archivé par</translation>
    </message>
    <message>
        <source>The new version is stored. The earlier one is kept.</source>
        <translation>La nouvelle version est enregistrée. La précédente est conservée.</translation>
    </message>
    <message>
        <source>Verdicts on change will go by the MDCs of “%1”, for all patients, methods and conditions. Signed reports stay as they are. To undo this, remove the source under File → Lab settings.</source>
        <translation>Les changements seront jugés d’après les MDC de « %1 », pour tous les patients, méthodes et conditions. Les rapports signés restent tels quels. Pour annuler, retirez la source sous Fichier → Réglages du laboratoire.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Écrit dans %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportList</name>
    <message>
        <source>%1, version %2</source>
        <translation>%1, version %2</translation>
    </message>
    <message>
        <source>%1, version %2, out of date</source>
        <translation>%1, version %2, périmée</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Delete version %1 of “%2”?</source>
        <translation>Supprimer la version %1 de « %2 » ?</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Stored reports</source>
        <translation>Rapports enregistrés</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportView</name>
    <message>
        <source>%1:</source>
        <translation>%1 :</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ResultsPanel</name>
    <message>
        <source>Asymmetry</source>
        <translation>Asymétrie</translation>
    </message>
    <message>
        <source>Asymmetry, by pass</source>
        <translation>Asymétrie, par passage</translation>
    </message>
    <message>
        <source>Choose a row to see what it means, and why it is marked ⚠ or has no value.</source>
        <translation>Choisissez une ligne pour voir ce qu’elle signifie, et pourquoi elle est marquée ⚠ ou n’a pas de valeur.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Principaux résultats</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Variability, all steps</source>
        <translation>Variabilité, tous les pas</translation>
    </message>
    <message>
        <source>Variability, pooled</source>
        <translation>Variabilité combinée</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReviewPanel</name>
    <message>
        <source>%1, near %2</source>
        <comment>a correction, and its time</comment>
        <translation>%1, vers %2</translation>
    </message>
    <message>
        <source>&amp;Accept this step and go on</source>
        <translation>&amp;Accepter ce pas et continuer</translation>
    </message>
    <message>
        <source>&amp;Next doubtful step</source>
        <translation>Pas douteux &amp;suivant</translation>
    </message>
    <message>
        <source>&amp;Previous doubtful step</source>
        <translation>Pas douteux &amp;précédent</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>Accepter (A)</translation>
    </message>
    <message>
        <source>Apply the &amp;fix and go on</source>
        <translation>Appliquer la &amp;correction et continuer</translation>
    </message>
    <message>
        <source>Correct it by hand, or accept it.</source>
        <translation>Corrigez-le à la main, ou acceptez-le.</translation>
    </message>
    <message>
        <source>Doubtful steps</source>
        <translation>Liste des pas douteux</translation>
    </message>
    <message>
        <source>Doubtful steps: %1. Press N to go to the next.</source>
        <translation>Nombre de pas douteux : %1. Appuyez sur N pour aller au suivant.</translation>
    </message>
    <message>
        <source>Fix (F)</source>
        <translation>Corriger (F)</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Correction : %1</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Marquer comme vérifiée</translation>
    </message>
    <message>
        <source>Mark the session as &amp;reviewed</source>
        <translation>&amp;Marquer la séance comme vérifiée</translation>
    </message>
    <message>
        <source>Marked as reviewed. Doubtful steps left open: %1.</source>
        <translation>Marquée comme vérifiée. Nombre de pas douteux laissés en suspens : %1.</translation>
    </message>
    <message>
        <source>Next (N)</source>
        <translation>Suivant (N)</translation>
    </message>
    <message>
        <source>No doubtful steps are left.</source>
        <translation>Il ne reste aucun pas douteux.</translation>
    </message>
    <message>
        <source>No doubtful steps.</source>
        <translation>Aucun pas douteux.</translation>
    </message>
    <message>
        <source>No doubtful steps. When you have looked the walk over, mark the session as reviewed (Ctrl+R).</source>
        <translation>Aucun pas douteux. Après avoir examiné la séquence, marquez la séance comme vérifiée (Ctrl+R).</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Vérifiée</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Côté</translation>
    </message>
    <message>
        <source>There are no steps to review.</source>
        <translation>Il n’y a aucun pas à vérifier.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
</context>
<context>
    <name>gaitdesk::SideBySideView</name>
    <message>
        <source>All measures</source>
        <translation>Toutes les mesures</translation>
    </message>
    <message>
        <source>Among many measures, about one in twenty lies beyond normal variation by chance.</source>
        <translation>Parmi de nombreuses mesures, environ une sur vingt dépasse la variation normale par hasard.</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation>Évolution</translation>
    </message>
    <message>
        <source>Choose two different visits or conditions of this patient.</source>
        <translation>Choisissez deux visites ou conditions différentes de ce patient.</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Constat</translation>
    </message>
    <message>
        <source>From:</source>
        <translation>De :</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Note</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>The change is read backward in time, from the later visit to the earlier.</source>
        <translation>Le changement se lit à rebours, de la visite la plus récente à la plus ancienne.</translation>
    </message>
    <message>
        <source>The two differ in their conditions, so a difference need not be a change in the patient.</source>
        <translation>Les conditions diffèrent ; un écart n’est donc pas forcément un changement du patient.</translation>
    </message>
    <message>
        <source>To:</source>
        <translation>À :</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StandardSpeedView</name>
    <message>
        <source>95 % interval</source>
        <translation>IC 95 %</translation>
    </message>
    <message>
        <source>At %1 m/s</source>
        <translation>À %1 m/s</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Measure to plot:</source>
        <translation>Mesure à tracer :</translation>
    </message>
    <message>
        <source>Most measures change with speed. Tick three or more walks of one visit, from slow to fast, to read each measure at one speed (Moe-Nilssen and Helbostad 2004).</source>
        <translation>La plupart des mesures varient avec la vitesse. Cochez au moins trois séquences d’une même visite, de lente à rapide, pour lire chaque mesure à une même vitesse (Moe-Nilssen et Helbostad 2004).</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Note</translation>
    </message>
    <message>
        <source>Standard speed:</source>
        <translation>Vitesse standard :</translation>
    </message>
    <message>
        <source>The value of at least one walk is flagged.</source>
        <translation>La valeur d’au moins une séquence est signalée.</translation>
    </message>
    <message>
        <source>Values at the standard speed</source>
        <translation>Valeurs à la vitesse standard</translation>
    </message>
    <message>
        <source>Walks to use</source>
        <translation>Séquences à utiliser</translation>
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
        <translation>% du cycle</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (avant)</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Axe</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its heel strike.</source>
        <translation>Cliquez sur une courbe qui s’écarte des autres pour aller à son attaque du talon.</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (droite)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (haut)</translation>
    </message>
    <message>
        <source>left, median</source>
        <translation>gauche, médiane</translation>
    </message>
    <message>
        <source>right, median</source>
        <translation>droite, médiane</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>sélection</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyDialog</name>
    <message>
        <source>&amp;Make and store the report</source>
        <translation>&amp;Créer et enregistrer le rapport</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titre :</translation>
    </message>
    <message>
        <source>Compare single trials, not visits</source>
        <translation>Comparer les essais, non les visites</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Écarter les passages ambigus</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Nouvelle étude</translation>
    </message>
    <message>
        <source>No session has a reference yet. Open one, and attach its reference under Compare.</source>
        <translation>Aucune séance n’a encore de référence. Ouvrez-en une, et joignez sa référence dans l’onglet Comparaison.</translation>
    </message>
    <message>
        <source>Sessions ticked: %1 of %2.</source>
        <translation>Séances cochées : %1 sur %2.</translation>
    </message>
    <message>
        <source>Set &amp;group…</source>
        <translation>Définir le &amp;groupe…</translation>
    </message>
    <message>
        <source>Set c&amp;ondition…</source>
        <translation>Définir la c&amp;ondition…</translation>
    </message>
    <message>
        <source>Start from this study</source>
        <translation>Partir de cette étude</translation>
    </message>
    <message>
        <source>Stored studies</source>
        <translation>Études enregistrées</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Étude test-retest</translation>
    </message>
    <message>
        <source>The condition of the selected rows:</source>
        <translation>Condition des lignes sélectionnées :</translation>
    </message>
    <message>
        <source>The group of the selected rows:</source>
        <translation>Groupe des lignes sélectionnées :</translation>
    </message>
    <message>
        <source>These are the sessions that have a reference. Groups are different people; conditions are different walks, such as usual and fast. Both may be empty.</source>
        <translation>Voici les séances qui ont une référence. Les groupes sont des personnes différentes ; les conditions sont des marches différentes, par exemple à allure spontanée et rapide. Les deux peuvent rester vides.</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Tout cocher</translation>
    </message>
    <message>
        <source>Tick its sessions and fill in its groups, to change them or add more.</source>
        <translation>Cocher ses séances et reprendre ses groupes, pour les modifier ou en ajouter.</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Tout décocher</translation>
    </message>
    <message>
        <source>Tick selected</source>
        <translation>Cocher la sélection</translation>
    </message>
    <message>
        <source>Tick the trials of people who were tested again while nothing about them had changed. Each group, test and condition gets its own table.</source>
        <translation>Cochez les essais des personnes testées à nouveau sans que rien n’ait changé chez elles. Chaque groupe, test et condition a son propre tableau.</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Étude de validation</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyTable</name>
    <message>
        <source>Condition</source>
        <translation>Condition</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>No patient</source>
        <translation>Sans patient</translation>
    </message>
    <message>
        <source>None</source>
        <comment>reference</comment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Seconde référence</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Séances</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TestPage</name>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>Les résultats n’ont pas pu être calculés.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calcul des résultats…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Text</name>
    <message>
        <source>% of a step</source>
        <translation>% d’un pas</translation>
    </message>
    <message>
        <source>% of peak speed</source>
        <translation>% de la vitesse max.</translation>
    </message>
    <message>
        <source>% of template</source>
        <translation>% du gabarit</translation>
    </message>
    <message>
        <source>% of the gait cycle</source>
        <translation>% du cycle de marche</translation>
    </message>
    <message>
        <source>% of usual</source>
        <translation>% du pic habituel</translation>
    </message>
    <message>
        <source>%1  %2 m</source>
        <translation>%1  %2 m</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <comment>a value and its two limits; with decimal commas, part them by a semicolon</comment>
        <translation>%1 (%2 ; %3)</translation>
    </message>
    <message>
        <source>%1 (90th percentile)</source>
        <translation>%1 (90e centile)</translation>
    </message>
    <message>
        <source>%1 (affected)</source>
        <translation>%1 (côté atteint)</translation>
    </message>
    <message>
        <source>%1 (age %2)</source>
        <translation>%1 (%2 ans)</translation>
    </message>
    <message>
        <source>%1 (not valid)</source>
        <translation>%1 (non valide)</translation>
    </message>
    <message>
        <source>%1 (variation)</source>
        <translation>%1 (variation)</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 par rapport à %2</translation>
    </message>
    <message>
        <source>%1 against speed</source>
        <translation>%1 en fonction de la vitesse</translation>
    </message>
    <message>
        <source>%1 asymmetry</source>
        <translation>%1, asymétrie</translation>
    </message>
    <message>
        <source>%1 asymmetry (by pass)</source>
        <translation>%1, asymétrie (par passage)</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 ne peut pas valoir %2.</translation>
    </message>
    <message>
        <source>%1 does not cover the whole cycle.</source>
        <translation>%1 ne couvre pas tout le cycle.</translation>
    </message>
    <message>
        <source>%1 files hold no clear date, so %2 is only the day on which they were saved. Check it, and set it under Trials.</source>
        <translation>%1 fichiers ne contiennent pas de date claire ; le %2 n’est que le jour où ils ont été enregistrés. Vérifiez-la et fixez-la sous Essais.</translation>
    </message>
    <message>
        <source>%1 from the timed distance</source>
        <translation>%1 d’après la distance chronométrée</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 is given twice at %2 per cent.</source>
        <translation>%1 figure deux fois à %2 pour cent.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>Séance écartée : %1. %2</translation>
    </message>
    <message>
        <source>%1 is not a count of steps.</source>
        <translation>%1 n’est pas un nombre de pas.</translation>
    </message>
    <message>
        <source>%1 is not a person's height.</source>
        <translation>%1 n’est pas la taille d’une personne.</translation>
    </message>
    <message>
        <source>%1 is not drawn, as its model has other signs.</source>
        <translation>%1 n’est pas tracé, car son modèle a d’autres signes.</translation>
    </message>
    <message>
        <source>%1 is not the number of a pass.</source>
        <translation>%1 n’est pas un numéro de passage.</translation>
    </message>
    <message>
        <source>%1 is too large for a time or a length.</source>
        <translation>La valeur %1 est trop grande pour un temps ou une longueur.</translation>
    </message>
    <message>
        <source>%1 is too large to compute with.</source>
        <translation>La valeur %1 est trop grande pour les calculs.</translation>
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
        <translation>%1 m/s est en dehors des vitesses de marche mesurées, de %2 à %3 m/s.</translation>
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
        <translation>%1 essais sur %2</translation>
    </message>
    <message>
        <source>%1 of trial %2</source>
        <translation>%1 de l’essai %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 le %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 variability</source>
        <translation>%1, variabilité</translation>
    </message>
    <message>
        <source>%1 variability (all steps)</source>
        <translation>%1, variabilité (tous les pas)</translation>
    </message>
    <message>
        <source>%1 variability (sides pooled)</source>
        <translation>%1, variabilité (côtés combinés)</translation>
    </message>
    <message>
        <source>%1 was not used. %2</source>
        <translation>Le fichier %1 n’a pas été utilisé. %2</translation>
    </message>
    <message>
        <source>%1 was not used: its times or places do not fit this file's.</source>
        <translation>Le fichier %1 n’a pas été utilisé : ses temps ou ses positions ne correspondent pas à ceux de ce fichier.</translation>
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
        <translation>%1, toutes les séquences</translation>
    </message>
    <message>
        <source>%1, bouts of 10 to 30 s</source>
        <translation>%1, séquences de 10 à 30 s</translation>
    </message>
    <message>
        <source>%1, bouts over %2 s</source>
        <translation>%1, séquences de plus de %2 s</translation>
    </message>
    <message>
        <source>%1, by the sensor</source>
        <translation>%1, selon le capteur</translation>
    </message>
    <message>
        <source>%1, byte %2</source>
        <translation>%1, octet %2</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1, avec correction</translation>
    </message>
    <message>
        <source>%1, eq. %2</source>
        <comment>an equation of a paper</comment>
        <translation>%1, éq. %2</translation>
    </message>
    <message>
        <source>%1, eq. %2 and %3</source>
        <translation>%1, éq. %2 et %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, de %2 à %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <comment>a phase and its times</comment>
        <translation>%1, de %2 à %3</translation>
    </message>
    <message>
        <source>%1, left</source>
        <translation>%1, gauche</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>%1, meaningful</source>
        <translation>%1, pertinent</translation>
    </message>
    <message>
        <source>%1, part %2 of %3</source>
        <translation>%1, partie %2 sur %3</translation>
    </message>
    <message>
        <source>%1, plain pendulum</source>
        <translation>%1, pendule non corrigé</translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation>%1, droite</translation>
    </message>
    <message>
        <source>%1, section %2</source>
        <comment>a section of a paper</comment>
        <translation>%1, section %2</translation>
    </message>
    <message>
        <source>%1, share of stride</source>
        <translation>%1, part du cycle</translation>
    </message>
    <message>
        <source>%1, table %2</source>
        <comment>a table of a paper</comment>
        <translation>%1, tableau %2</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, as measured on clean plate contacts (strikes: %4, toe-offs: %5)</source>
        <translation>%1, avec les attaques du talon décalées de %2 ms et les décollements des orteils de %3 ms, d’après les contacts nets sur la plateforme (attaques : %4, décollements : %5)</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, the usual amounts, as there is no clean plate contact</source>
        <translation>%1, avec les attaques du talon décalées de %2 ms et les décollements des orteils de %3 ms, valeurs habituelles, faute de contact net sur la plateforme</translation>
    </message>
    <message>
        <source>%1. %2: %3.</source>
        <translation>%1. %2 : %3.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>%1: %2 %3 % (%4).</source>
        <translation>%1 : %2 %3 % (%4).</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1 : %2.</translation>
    </message>
    <message>
        <source>%1: changed from “%2” to “%3”</source>
        <translation>%1 : « %2 » remplacé par « %3 »</translation>
    </message>
    <message>
        <source>%1: forward acceleration</source>
        <translation>%1 : accélération vers l’avant</translation>
    </message>
    <message>
        <source>%1: give %2 to %3 cm, or leave it empty.</source>
        <translation>%1 : indiquez de %2 à %3 cm, ou laissez le champ vide.</translation>
    </message>
    <message>
        <source>%1: match with the template</source>
        <translation>%1 : correspondance avec le gabarit</translation>
    </message>
    <message>
        <source>%1: some people have more tests than others, so only the first %2 of each are used.</source>
        <translation>%1 : certaines personnes ont plus de tests que d’autres ; seuls les %2 premiers de chacune sont utilisés.</translation>
    </message>
    <message>
        <source>%1: the people were not all measured with the same equipment, methods and settings.</source>
        <translation>%1 : les personnes n’ont pas toutes été mesurées avec les mêmes appareils, méthodes et réglages.</translation>
    </message>
    <message>
        <source>%1: the template</source>
        <translation>%1 : le gabarit</translation>
    </message>
    <message>
        <source>%1: these people have no second test, and are left out: %2.</source>
        <translation>%1 : ces personnes n’ont pas de second test et sont écartées : %2.</translation>
    </message>
    <message>
        <source>%1; read together with %2</source>
        <translation>%1 ; lecture conjointe avec %2</translation>
    </message>
    <message numerus="yes">
        <source>%n steps on video</source>
        <translation><numerusform>%n pas sur la vidéo</numerusform><numerusform>%n pas sur la vidéo</numerusform></translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>Couleurs som&amp;bres</translation>
    </message>
    <message>
        <source>&amp;Height (cm):</source>
        <translation>&amp;Taille (cm) :</translation>
    </message>
    <message>
        <source>&amp;Leg length (cm):</source>
        <translation>&amp;Longueur du membre inf. (cm) :</translation>
    </message>
    <message>
        <source>&amp;Mass (kg):</source>
        <translation>&amp;Poids (kg) :</translation>
    </message>
    <message>
        <source>+1.96 SD</source>
        <translation>+1,96 ET</translation>
    </message>
    <message>
        <source>10 m walk</source>
        <translation>Test de marche de 10 m</translation>
    </message>
    <message>
        <source>30 s chair stand</source>
        <translation>Levers de chaise en 30 s</translation>
    </message>
    <message>
        <source>7:00 to 22:00</source>
        <translation>De 7 h à 22 h</translation>
    </message>
    <message>
        <source>95 % ellipse</source>
        <translation>Ellipse à 95 %</translation>
    </message>
    <message>
        <source>95 % frequency</source>
        <translation>Fréquence à 95 %</translation>
    </message>
    <message>
        <source>95 % frequency of sway</source>
        <translation>Fréquence à 95 % de l’oscillation</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>IC 95 %</translation>
    </message>
    <message>
        <source>95 % interval, with the method's own error: %1</source>
        <translation>IC 95 %, avec l’erreur propre à la méthode : %1</translation>
    </message>
    <message>
        <source>95 % interval, without the method's own error: %1</source>
        <translation>IC 95 %, sans l’erreur propre à la méthode : %1</translation>
    </message>
    <message>
        <source>A C3D file has no room for so many events.</source>
        <translation>Un fichier C3D ne peut pas contenir autant d’événements.</translation>
    </message>
    <message>
        <source>A change in speed of 0.10 m/s or more is meaningful in older adults and after stroke (Perera 2006).</source>
        <translation>Un changement de vitesse d’au moins 0,10 m/s est pertinent chez la personne âgée et après un AVC (Perera 2006).</translation>
    </message>
    <message>
        <source>A condition of a balance test. Only stands under the same conditions are compared.</source>
        <translation>Une condition d’un test d’équilibre. Seules les stations debout dans les mêmes conditions sont comparées.</translation>
    </message>
    <message>
        <source>A contact may be marked twice, or the times may have the wrong unit.</source>
        <translation>Un contact est peut-être marqué deux fois, ou l’unité des temps est erronée.</translation>
    </message>
    <message>
        <source>A cost is how much worse the value is with the second task, as a share of that without.</source>
        <translation>Le coût est la dégradation due à la seconde tâche, rapportée à la valeur sans elle.</translation>
    </message>
    <message>
        <source>A day's total, averaged over the valid days.</source>
        <translation>Le total d’un jour, en moyenne sur les jours valides.</translation>
    </message>
    <message>
        <source>A foot is on the ground for %1 % of the stride, too little for walking.</source>
        <translation>Un pied est au sol pendant %1 % du cycle, trop peu pour de la marche.</translation>
    </message>
    <message>
        <source>A foot is still early in its swing at its heel strikes. Check the events.</source>
        <translation>Un pied est encore en début d’oscillation lors de ses attaques du talon. Vérifiez les événements.</translation>
    </message>
    <message>
        <source>A foot that moves less has not stepped. The default is ours.</source>
        <translation>Un pied qui se déplace moins n’a pas fait de pas. La valeur par défaut est la nôtre.</translation>
    </message>
    <message>
        <source>A foot without a toe marker has no toe-offs.</source>
        <translation>Un pied sans marqueur d’orteil n’a aucun décollement des orteils.</translation>
    </message>
    <message>
        <source>A foot's gyroscope and accelerometer do not agree on a level walk. Check their units and axes.</source>
        <translation>Le gyroscope et l’accéléromètre d’un pied ne concordent pas sur une marche à plat. Vérifiez leurs unités et leurs axes.</translation>
    </message>
    <message>
        <source>A foot's recording has gaps during the strides.</source>
        <translation>L’enregistrement d’un pied présente des lacunes pendant les cycles.</translation>
    </message>
    <message>
        <source>A foot's sensor does not come to rest in stance. Fix it firmly to the shoe.</source>
        <translation>Le capteur d’un pied ne s’immobilise pas pendant l’appui. Fixez-le fermement à la chaussure.</translation>
    </message>
    <message>
        <source>A foot's signal is clipped. Record with a wider range.</source>
        <translation>Le signal d’un pied est écrêté. Enregistrez avec une étendue plus large.</translation>
    </message>
    <message>
        <source>A footfall without its foot or its time of first contact was left out, first in line %1.</source>
        <translation>Une empreinte sans côté ou sans temps de premier contact a été écartée, pour la première fois à la ligne %1.</translation>
    </message>
    <message>
        <source>A height of %1 could be in inches.</source>
        <translation>Une taille de %1 pourrait être en pouces.</translation>
    </message>
    <message>
        <source>A last contact that is not after its first contact was left out, first in line %1.</source>
        <translation>Tout dernier contact qui n’est pas postérieur à son premier contact a été écarté, pour la première fois à la ligne %1.</translation>
    </message>
    <message>
        <source>A long recording needs room in the temporary folder, which failed: %1.</source>
        <translation>Un long enregistrement a besoin de place dans le dossier temporaire, ce qui a échoué : %1.</translation>
    </message>
    <message>
        <source>A longer wait for the next heel strike ends the walk. The papers' value.</source>
        <translation>Une attente plus longue avant l’attaque du talon suivante met fin à la séquence. Valeur des articles.</translation>
    </message>
    <message>
        <source>A measured distance (Moe-Nilssen 2004). Step length and speed are calibrated to it.</source>
        <translation>Une distance mesurée (Moe-Nilssen 2004). Elle sert à étalonner la longueur du pas et la vitesse.</translation>
    </message>
    <message>
        <source>A pass has been moved since this report was made.</source>
        <translation>Un passage a été déplacé depuis la création de ce rapport.</translation>
    </message>
    <message>
        <source>A percentage needs a mean above zero.</source>
        <translation>Un pourcentage exige une moyenne supérieure à zéro.</translation>
    </message>
    <message>
        <source>A person's like trials of one visit are pooled into one test, and n counts people. Values are mean ± SD. ICC(3,1) is the consistency of a single test (Shrout &amp; Fleiss 1979). SEM is the root of the residual mean square. MDC is 1.96 × √2 × SEM: a smaller change may be chance. None of the three counts a shift that everyone shares, as from practice; p is the paired t test of that shift.</source>
        <translation>Les essais semblables d’une personne lors d’une visite sont regroupés en un test, et n compte les personnes. Les valeurs sont moyenne ± écart type. ICC(3,1) est la cohérence d’un test isolé (Shrout &amp; Fleiss 1979). SEM est la racine du carré moyen résiduel. MDC vaut 1,96 × √2 × SEM : un changement plus petit peut être dû au hasard. Aucun des trois ne compte un décalage commun à tous, dû par exemple à l’apprentissage ; p est celui du test t apparié de ce décalage.</translation>
    </message>
    <message>
        <source>A point is a person, except in the first row, where it is a step.</source>
        <translation>Un point représente une personne, sauf dans la première rangée, où il représente un pas.</translation>
    </message>
    <message>
        <source>A quadratic passes through any three walks, so its uncertainty is not known.</source>
        <translation>Une parabole passe toujours par les points de trois séquences : son incertitude est donc inconnue.</translation>
    </message>
    <message>
        <source>A recording needs a column each for x, y and z; a list of events needs time_s, event and side.</source>
        <translation>Un enregistrement doit avoir une colonne pour chacun des axes x, y et z ; une liste d’événements doit avoir time_s, event et side.</translation>
    </message>
    <message>
        <source>A row needs a recording and a person, and a visit if there is such a column.</source>
        <translation>Une ligne demande un enregistrement et une personne, et une visite si cette colonne existe.</translation>
    </message>
    <message>
        <source>A row needs a recording and one or two references.</source>
        <translation>Chaque ligne doit avoir un enregistrement et une ou deux références.</translation>
    </message>
    <message>
        <source>A row of %1 refers to a missing row of %2.</source>
        <translation>Une ligne de %1 renvoie à une ligne manquante de %2.</translation>
    </message>
    <message>
        <source>A sensor does not move like a foot.</source>
        <translation>Un capteur ne bouge pas comme un pied.</translation>
    </message>
    <message>
        <source>A sensor estimates single step lengths only roughly.</source>
        <translation>Un capteur n’estime qu’approximativement la longueur de chaque pas.</translation>
    </message>
    <message>
        <source>A session or a reference of this report has since been removed.</source>
        <translation>Une séance ou une référence de ce rapport a été retirée depuis.</translation>
    </message>
    <message>
        <source>A signal's number of samples is impossible.</source>
        <translation>Le nombre d’échantillons d’un signal est impossible.</translation>
    </message>
    <message>
        <source>A step count has no events.</source>
        <translation>Un comptage de pas n’a pas d’événements.</translation>
    </message>
    <message>
        <source>A step lasts from the other foot's heel strike to this foot's.</source>
        <translation>Un pas va de l’attaque du talon de l’autre pied à celle de ce pied.</translation>
    </message>
    <message>
        <source>A step's speed is its length divided by its time.</source>
        <translation>La vitesse d’un pas est sa longueur divisée par sa durée.</translation>
    </message>
    <message>
        <source>A stride lasts from a heel strike to the same foot's next.</source>
        <translation>Un cycle de marche va d’une attaque du talon à la suivante du même pied.</translation>
    </message>
    <message>
        <source>A test that was entered by hand cannot become another. Delete it, and enter the other.</source>
        <translation>Un test saisi à la main ne peut pas en devenir un autre. Supprimez-le et saisissez l’autre.</translation>
    </message>
    <message>
        <source>A turn was not found. Mark it to get this part.</source>
        <translation>Un virage n’a pas été trouvé. Marquez-le pour obtenir cette partie.</translation>
    </message>
    <message>
        <source>A week needs three valid days, and this has fewer.</source>
        <translation>Une semaine demande trois jours valides ; celle-ci en a moins.</translation>
    </message>
    <message>
        <source>ANCOVA, reference</source>
        <translation>ANCOVA, référence</translation>
    </message>
    <message>
        <source>ANCOVA, sensor</source>
        <translation>ANCOVA, capteur</translation>
    </message>
    <message>
        <source>ANOVA, reference</source>
        <translation>ANOVA, référence</translation>
    </message>
    <message>
        <source>ANOVA, sensor</source>
        <translation>ANOVA, capteur</translation>
    </message>
    <message>
        <source>AP</source>
        <translation>AP</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (avant)</translation>
    </message>
    <message>
        <source>AP (m/s²)</source>
        <translation>AP (m/s²)</translation>
    </message>
    <message>
        <source>About %1°, by the gyroscope.</source>
        <translation>Environ %1°, selon le gyroscope.</translation>
    </message>
    <message>
        <source>Above normal: %1.</source>
        <translation>Au-dessus de la normale : %1.</translation>
    </message>
    <message>
        <source>Acceleration (m/s²)</source>
        <translation>Accélération (m/s²)</translation>
    </message>
    <message>
        <source>Accept: %1</source>
        <translation>Accepter : %1</translation>
    </message>
    <message>
        <source>Add the missed heel strike</source>
        <translation>Ajouter l’attaque du talon manquée</translation>
    </message>
    <message>
        <source>Add the missed toe-off</source>
        <translation>Ajouter le décollement des orteils manqué</translation>
    </message>
    <message>
        <source>Add: %1</source>
        <translation>Ajouter : %1</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Côté atteint</translation>
    </message>
    <message>
        <source>After %1</source>
        <comment>a method that follows a paper</comment>
        <translation>D’après %1</translation>
    </message>
    <message>
        <source>After a pause</source>
        <translation>Après une pause</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordance</translation>
    </message>
    <message>
        <source>Agreement cannot be judged from one person.</source>
        <translation>La concordance ne peut pas être jugée sur une seule personne.</translation>
    </message>
    <message>
        <source>Agreement of single steps</source>
        <translation>Concordance pas à pas</translation>
    </message>
    <message>
        <source>Agreement of three methods</source>
        <translation>Concordance de trois méthodes</translation>
    </message>
    <message>
        <source>Aid: %1</source>
        <translation>Aide de marche : %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Tous les groupes</translation>
    </message>
    <message>
        <source>All heel strikes, those left out of the measures too.</source>
        <translation>Toutes les attaques du talon, y compris celles écartées des mesures.</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Toutes les mesures</translation>
    </message>
    <message>
        <source>All of its sessions are here already, deleted or under another ID.</source>
        <translation>Toutes ses séances sont déjà ici, supprimées ou sous un autre identifiant.</translation>
    </message>
    <message>
        <source>All rises in the recording.</source>
        <translation>Tous les levers de l’enregistrement.</translation>
    </message>
    <message>
        <source>All samples have the same time.</source>
        <translation>Tous les échantillons ont le même horodatage.</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Ambigu</translation>
    </message>
    <message>
        <source>Ambiguous %1</source>
        <translation>Ambigu %1</translation>
    </message>
    <message>
        <source>Ambiguous passes, which are left out: %1.</source>
        <translation>Passages ambigus, qui sont écartés : %1.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. Each is compared at its likeliest place, which may be the wrong steps.</source>
        <translation>Passages ambigus : %1 sur %2. Chacun est comparé à son emplacement le plus probable, qui peut ne pas correspondre aux bons pas.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. They are left out.</source>
        <translation>Passages ambigus : %1 sur %2. Ils sont écartés.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1. Each is compared at its likeliest place, which may be the wrong steps. The list of recordings shows where they are.</source>
        <translation>Passages ambigus : %1. Chacun est comparé à son emplacement le plus probable, qui peut ne pas correspondre aux bons pas. La liste des enregistrements indique où ils se trouvent.</translation>
    </message>
    <message>
        <source>An effect is the difference as a share of the value without.</source>
        <translation>Un effet est l’écart rapporté à la valeur sans.</translation>
    </message>
    <message>
        <source>An interval with * includes the method's own error. The others cover only the variation between steps.</source>
        <translation>Un intervalle marqué * inclut l’erreur propre à la méthode. Les autres ne couvrent que la variation entre les pas.</translation>
    </message>
    <message>
        <source>Ankle angles</source>
        <translation>Angles de la cheville</translation>
    </message>
    <message>
        <source>Ankle inversion</source>
        <translation>Inversion de la cheville</translation>
    </message>
    <message>
        <source>Ankle moment</source>
        <translation>Moment de la cheville</translation>
    </message>
    <message>
        <source>Ankle moment, frontal</source>
        <translation>Moment de cheville, frontal</translation>
    </message>
    <message>
        <source>Ankle moment, sagittal</source>
        <translation>Moment de cheville, sagittal</translation>
    </message>
    <message>
        <source>Ankle power</source>
        <translation>Puissance de la cheville</translation>
    </message>
    <message>
        <source>Another detector</source>
        <translation>Autre détecteur</translation>
    </message>
    <message>
        <source>Another program is writing this HDF5 file, or did not close it.</source>
        <translation>Un autre programme écrit dans ce fichier HDF5, ou ne l’a pas fermé.</translation>
    </message>
    <message>
        <source>Appendix: %1</source>
        <translation>Annexe : %1</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefact</translation>
    </message>
    <message>
        <source>As counted, or else those that are more than half done 30 s after the first began.</source>
        <translation>Tels que comptés, sinon ceux qui sont plus qu’à moitié faits 30 s après le début du premier.</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Comme dans l’article</translation>
    </message>
    <message>
        <source>As marked</source>
        <translation>Selon le marquage</translation>
    </message>
    <message>
        <source>As the method does</source>
        <translation>Selon la méthode</translation>
    </message>
    <message>
        <source>Ask for as much distance as possible, up and down a marked corridor. Rests are allowed, and the clock runs on. Use the same corridor each time.</source>
        <translation>Demandez la plus grande distance possible, en allers-retours dans un couloir balisé. Les repos sont permis, et le temps continue de courir. Utilisez toujours le même couloir.</translation>
    </message>
    <message>
        <source>Ask for permission to write to it and to its folder.</source>
        <translation>Demandez le droit d’écriture sur la base et sur son dossier.</translation>
    </message>
    <message>
        <source>Ask the other lab to export the patient again.</source>
        <translation>Demandez à l’autre laboratoire d’exporter de nouveau le patient.</translation>
    </message>
    <message>
        <source>Ask whoever installed gaitdesk to add them.</source>
        <translation>Demandez à la personne qui a installé gaitdesk de les ajouter.</translation>
    </message>
    <message>
        <source>Asymmetry, by pass (Del Din)</source>
        <translation>Asymétrie, par passage (Del Din)</translation>
    </message>
    <message>
        <source>Asymmetry, overall (Godfrey)</source>
        <translation>Asymétrie, globale (Godfrey)</translation>
    </message>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>À %1 s, il a été replacé dans un autre sens.</translation>
    </message>
    <message>
        <source>At %1 samples a second, events are timed less exactly, which inflates variability. Record at 50 or more.</source>
        <translation>À %1 échantillons par seconde, les instants des événements sont moins précis, ce qui majore la variabilité. Enregistrez à 50 ou plus.</translation>
    </message>
    <message>
        <source>At most %1 steps of each side are drawn, evenly spread. The measures rest on all.</source>
        <translation>Au plus %1 pas de chaque côté sont tracés, régulièrement répartis. Les mesures reposent sur tous les pas.</translation>
    </message>
    <message>
        <source>At the edge of normal: %1.</source>
        <translation>À la limite de la normale : %1.</translation>
    </message>
    <message>
        <source>At the standard speed</source>
        <translation>À la vitesse standard</translation>
    </message>
    <message>
        <source>At this age and sex, under %1 rises go with a risk of falling (CDC STEADI).</source>
        <translation>Pour cet âge et ce sexe, moins de %1 levers sont associés à un risque de chute (CDC STEADI).</translation>
    </message>
    <message>
        <source>At under %1 Hz, much of this may be the sensors' own error.</source>
        <translation>En dessous de %1 Hz, cela peut venir en grande partie de l’erreur propre aux capteurs.</translation>
    </message>
    <message>
        <source>Attach it again.</source>
        <translation>Joignez-la de nouveau.</translation>
    </message>
    <message>
        <source>Attach the video “%1”</source>
        <translation>Joindre la vidéo « %1 »</translation>
    </message>
    <message>
        <source>Autocorrelation, %1</source>
        <translation>Autocorrélation, %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Automatic</source>
        <comment>kind of backup</comment>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Automatic result (%1)</source>
        <translation>Résultat automatique (%1)</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <comment>kind of backup</comment>
        <translation>Avant restauration</translation>
    </message>
    <message>
        <source>Before an upgrade</source>
        <comment>kind of backup</comment>
        <translation>Avant mise à niveau</translation>
    </message>
    <message>
        <source>Below normal: %1.</source>
        <translation>En dessous de la normale : %1.</translation>
    </message>
    <message>
        <source>Belt speed</source>
        <translation>Vitesse du tapis roulant</translation>
    </message>
    <message>
        <source>Best estimate</source>
        <translation>Meilleure estimation</translation>
    </message>
    <message>
        <source>Best match</source>
        <translation>Meilleure correspondance</translation>
    </message>
    <message>
        <source>Best speed</source>
        <translation>Meilleure vitesse</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Meilleur</translation>
    </message>
    <message>
        <source>Better than on %2: %1.</source>
        <translation>Meilleur que le %2 : %1.</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Biais</translation>
    </message>
    <message>
        <source>Bias %</source>
        <translation>Biais %</translation>
    </message>
    <message>
        <source>Bias (95 % CI)</source>
        <translation>Biais (IC 95 %)</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>Body size</source>
        <translation>Mensurations</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Naissance</translation>
    </message>
    <message>
        <source>Both</source>
        <comment>sides of the body</comment>
        <translation>Les deux</translation>
    </message>
    <message>
        <source>Both feet</source>
        <translation>Deux pieds</translation>
    </message>
    <message>
        <source>Bout length</source>
        <translation>Durée des séquences</translation>
    </message>
    <message>
        <source>Bouts a day</source>
        <translation>Séquences par jour</translation>
    </message>
    <message>
        <source>Bring them back, or file them under the right patient.</source>
        <translation>Récupérez-les, ou rattachez-les au bon patient.</translation>
    </message>
    <message>
        <source>By detrended fluctuation analysis of the longest unbroken series of strides: 0.5 if they vary at random, toward 1 if long and short strides come in runs.</source>
        <translation>Par analyse des fluctuations sans tendance (DFA) de la plus longue série ininterrompue de cycles : 0,5 s’ils varient au hasard, vers 1 si les cycles longs et courts viennent par séries.</translation>
    </message>
    <message>
        <source>By reference</source>
        <translation>Selon la référence</translation>
    </message>
    <message>
        <source>By sensor</source>
        <translation>Selon le capteur</translation>
    </message>
    <message>
        <source>By stopwatch or photocells. Without it, the distance is that of all the walks together.</source>
        <translation>Au chronomètre ou par cellules photoélectriques. Sans ce temps, la distance est celle de toutes les séquences réunies.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the first rise until the seat is reached after the fifth.</source>
        <translation>Au chronomètre, sinon du début du premier lever jusqu’au contact avec le siège après le cinquième.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the rise to the end of sitting down.</source>
        <translation>Au chronomètre, sinon du début du lever à la fin de l’assise.</translation>
    </message>
    <message>
        <source>By stopwatch, or else the time over which sway was measured.</source>
        <translation>Au chronomètre, sinon la durée sur laquelle l’oscillation a été mesurée.</translation>
    </message>
    <message>
        <source>By tape, or else each minute's speed times its time spent walking, with turns at half speed.</source>
        <translation>Au mètre ruban, sinon la vitesse de chaque minute multipliée par son temps de marche, les virages comptant à mi-vitesse.</translation>
    </message>
    <message>
        <source>By the sensor</source>
        <translation>Selon le capteur</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart and do not overlap. They are of different walks or on different clocks, and are taken to start together.</source>
        <translation>D’après leurs propres temps, les deux fichiers des talons commencent à %1 s d’écart et ne se recouvrent pas. Ils viennent de marches ou d’horloges différentes, et sont supposés commencer ensemble.</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart. They are taken to be on one clock, and placed by it.</source>
        <translation>D’après leurs propres temps, les deux fichiers des talons commencent à %1 s d’écart. Ils sont supposés partager une horloge, et placés d’après elle.</translation>
    </message>
    <message>
        <source>Cadence</source>
        <translation>Cadence</translation>
    </message>
    <message>
        <source>Cadence by autocorrelation</source>
        <translation>Cadence par autocorrélation</translation>
    </message>
    <message>
        <source>Cadence from the dominant period of vertical acceleration.</source>
        <translation>La cadence d’après la période dominante de l’accélération verticale.</translation>
    </message>
    <message>
        <source>Change its side to left</source>
        <translation>L’attribuer au côté gauche</translation>
    </message>
    <message>
        <source>Change its side to right</source>
        <translation>L’attribuer au côté droit</translation>
    </message>
    <message>
        <source>Change kind: %1</source>
        <translation>Changer le type : %1</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Changé</translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Characteristics on the same steps</source>
        <translation>Paramètres sur les mêmes pas</translation>
    </message>
    <message>
        <source>Check its name and folder.</source>
        <translation>Vérifiez son nom et son dossier.</translation>
    </message>
    <message>
        <source>Check that both files are from the same recording.</source>
        <translation>Vérifiez que les deux fichiers proviennent du même enregistrement.</translation>
    </message>
    <message>
        <source>Check that it is the file of this walk.</source>
        <translation>Vérifiez qu’il s’agit bien du fichier de cette séquence de marche.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may read it.</source>
        <translation>Vérifiez qu’il existe et que vous avez le droit de le lire.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may use it.</source>
        <translation>Vérifiez qu’elle existe et que vous avez le droit de l’utiliser.</translation>
    </message>
    <message>
        <source>Check that its folder exists, has room and may be written to, and that no other program has the file open.</source>
        <translation>Vérifiez que son dossier existe, a de la place et est accessible en écriture, et que le fichier n’est pas ouvert dans un autre programme.</translation>
    </message>
    <message>
        <source>Check that low, mean and high rise in that order, as do the ages, and that the SD is not negative.</source>
        <translation>Vérifiez que low, mean et high croissent dans cet ordre, de même que les âges, et que l’écart type n’est pas négatif.</translation>
    </message>
    <message>
        <source>Check that the disk is not full and that the network drive, if any, is connected.</source>
        <translation>Vérifiez que le disque n’est pas plein et que le lecteur réseau, le cas échéant, est connecté.</translation>
    </message>
    <message>
        <source>Check that you may read it, and that no other program has locked it.</source>
        <translation>Vérifiez que vous avez le droit de le lire et qu’aucun autre programme ne l’a verrouillé.</translation>
    </message>
    <message>
        <source>Check the belt speed: it is in m/s, which is km/h divided by 3.6.</source>
        <translation>Vérifiez la vitesse du tapis roulant : elle est en m/s, soit les km/h divisés par 3,6.</translation>
    </message>
    <message>
        <source>Check the file's unit of length and its rate.</source>
        <translation>Vérifiez l’unité de longueur et la fréquence du fichier.</translation>
    </message>
    <message>
        <source>Check the printer, or export the report as a PDF.</source>
        <translation>Vérifiez l’imprimante, ou exportez le rapport en PDF.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of acceleration.</source>
        <translation>Vérifiez la fréquence d’échantillonnage (--rate) et l’unité de l’accélération.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of the times.</source>
        <translation>Vérifiez la fréquence d’échantillonnage (--rate) et l’unité des temps.</translation>
    </message>
    <message>
        <source>Check the timed distance, in metres, and its time, in seconds.</source>
        <translation>Vérifiez la distance chronométrée, en mètres, et sa durée, en secondes.</translation>
    </message>
    <message>
        <source>Check the times in the file, or export it in shorter parts.</source>
        <translation>Vérifiez les temps dans le fichier, ou exportez-le en parties plus courtes.</translation>
    </message>
    <message>
        <source>Choose a database, or type a name for a new one</source>
        <translation>Choisissez une base de données, ou saisissez un nom pour en créer une</translation>
    </message>
    <message>
        <source>Choose a place where you may write, and where no file has this name.</source>
        <translation>Choisissez un emplacement où vous pouvez écrire et où aucun fichier ne porte ce nom.</translation>
    </message>
    <message>
        <source>Choose among %1.</source>
        <translation>Choisissez parmi %1.</translation>
    </message>
    <message>
        <source>Choose another backup.</source>
        <translation>Choisissez une autre sauvegarde.</translation>
    </message>
    <message>
        <source>Choose another file, or a new name.</source>
        <translation>Choisissez un autre fichier, ou un nouveau nom.</translation>
    </message>
    <message>
        <source>Choose another from the list.</source>
        <translation>Choisissez-en un autre dans la liste.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Choose from these: %1.</source>
        <translation>Choisissez parmi : %1.</translation>
    </message>
    <message>
        <source>Choose one by its name or its number (--part).</source>
        <translation>Choisissez-en une par son nom ou son numéro (--part).</translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation>Choisissez parmi : %1.</translation>
    </message>
    <message>
        <source>Choose other markers</source>
        <translation>Choisir d’autres marqueurs</translation>
    </message>
    <message>
        <source>Choose that video, or attach this one as a new video.</source>
        <translation>Choisissez cette vidéo-là, ou joignez celle-ci comme nouvelle vidéo.</translation>
    </message>
    <message>
        <source>Choose the file that holds the recording.</source>
        <translation>Choisissez le fichier qui contient l’enregistrement.</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Choisi à la main</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Publication</translation>
    </message>
    <message>
        <source>Clinic, %1</source>
        <translation>Clinique, %1</translation>
    </message>
    <message>
        <source>Clinician's comment</source>
        <translation>Commentaire du clinicien</translation>
    </message>
    <message>
        <source>Close it there and try again, or choose another name.</source>
        <translation>Fermez-le dans ce programme et réessayez, ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Close it there, or export the recording again.</source>
        <translation>Fermez-le dans ce programme, ou exportez de nouveau l’enregistrement.</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coefficient</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, which is not a number.</source>
        <translation>La colonne %1 contient « %2 », qui n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Column %1 is empty, where a number is needed.</source>
        <translation>La colonne %1 est vide, alors qu’un nombre est attendu.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit, and the likeliest gives %2 Hz. If that is wrong, state the rate (--rate).</source>
        <translation>La colonne « %1 » n’a pas d’unité, et la plus probable donne %2 Hz. Si c’est faux, indiquez la fréquence (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, and with it a rhythm of about %3 a minute. If that is wrong, state the rate (--rate).</source>
        <translation>La colonne « %1 » n’a pas d’unité. La plus probable donne %2 Hz, et donc un rythme d’environ %3 par minute. Si c’est faux, indiquez la fréquence (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, but then the walk would have only %3 steps a minute.</source>
        <translation>La colonne « %1 » n’a pas d’unité. La plus probable donne %2 Hz, mais la marche n’aurait alors que %3 pas par minute.</translation>
    </message>
    <message>
        <source>Column “%1” holds “%2”, which is not a number.</source>
        <translation>La colonne « %1 » contient « %2 », qui n’est pas un nombre.</translation>
    </message>
    <message>
        <source>Common definition</source>
        <translation>Définition courante</translation>
    </message>
    <message>
        <source>Comparison with a reference</source>
        <translation>Comparaison à une référence</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusion</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condition</translation>
    </message>
    <message>
        <source>Condition × system</source>
        <translation>Condition × système</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Conditions</translation>
    </message>
    <message>
        <source>Conditions side by side</source>
        <translation>Conditions côte à côte</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiance</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contraste</translation>
    </message>
    <message>
        <source>Copy it from the camera again, or convert it to MP4.</source>
        <translation>Recopiez-la depuis la caméra, ou convertissez-la en MP4.</translation>
    </message>
    <message>
        <source>Copy or download it again.</source>
        <translation>Copiez-le ou téléchargez-le de nouveau.</translation>
    </message>
    <message>
        <source>Copy or export the trial again.</source>
        <translation>Copiez ou exportez de nouveau l’essai.</translation>
    </message>
    <message>
        <source>Copy the file to this computer and try again.</source>
        <translation>Copiez le fichier sur cet ordinateur et réessayez.</translation>
    </message>
    <message>
        <source>Copy the video from the camera again.</source>
        <translation>Recopiez la vidéo depuis la caméra.</translation>
    </message>
    <message>
        <source>Correct the cell or delete the row.</source>
        <translation>Corrigez la cellule ou supprimez la ligne.</translation>
    </message>
    <message>
        <source>Correct the cell or empty it.</source>
        <translation>Corrigez la cellule ou videz-la.</translation>
    </message>
    <message>
        <source>Correct the cell, or empty it if the value is missing.</source>
        <translation>Corrigez la cellule, ou videz-la si la valeur est manquante.</translation>
    </message>
    <message>
        <source>Correct the names, or state the unit of all three (--units).</source>
        <translation>Corrigez les noms, ou indiquez l’unité des trois (--units).</translation>
    </message>
    <message>
        <source>Correct the row or delete it.</source>
        <translation>Corrigez la ligne ou supprimez-la.</translation>
    </message>
    <message>
        <source>Correct the row, or split the file at this line.</source>
        <translation>Corrigez la ligne, ou scindez le fichier à cette ligne.</translation>
    </message>
    <message>
        <source>Corrected events</source>
        <translation>Événements corrigés</translation>
    </message>
    <message>
        <source>Corrected pendulum</source>
        <translation>Pendule corrigé</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Corrélation</translation>
    </message>
    <message>
        <source>Count again: %1</source>
        <translation>Réintégrer : %1</translation>
    </message>
    <message>
        <source>Count trial %1 in the results</source>
        <translation>Compter l’essai %1 dans les résultats</translation>
    </message>
    <message>
        <source>Counts are of heel strikes; the error is that of step time.</source>
        <translation>Les effectifs sont des attaques du talon ; l’erreur est celle de la durée du pas.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Découper</translation>
    </message>
    <message>
        <source>Cut into %1 trials</source>
        <translation>Découper en %1 essais</translation>
    </message>
    <message>
        <source>Cut into trials</source>
        <translation>Découper en essais</translation>
    </message>
    <message>
        <source>Cut sections at</source>
        <translation>Repère de découpe</translation>
    </message>
    <message>
        <source>Cuts a continuous walk into passes by counting steps (Godfrey 2015).</source>
        <translation>Découpe une marche continue en passages en comptant les pas (Godfrey 2015).</translation>
    </message>
    <message>
        <source>Cutting…</source>
        <translation>Découpage…</translation>
    </message>
    <message>
        <source>Cycles: %1 left, %2 right.</source>
        <translation>Cycles : %1 à gauche, %2 à droite.</translation>
    </message>
    <message>
        <source>Daily life</source>
        <translation>Vie quotidienne</translation>
    </message>
    <message>
        <source>Damaged blocks were left out: %1 of %2, the first at byte %3.</source>
        <translation>Des blocs endommagés ont été écartés : %1 sur %2, le premier à l’octet %3.</translation>
    </message>
    <message>
        <source>Damaged or cut-off records were left out. Bytes lost: %1 of %2.</source>
        <translation>Des blocs endommagés ou tronqués ont été écartés. Octets perdus : %1 sur %2.</translation>
    </message>
    <message>
        <source>Damaged pages were left out: %1 of %2.</source>
        <translation>Des pages endommagées ont été écartées : %1 sur %2.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Jour %1</translation>
    </message>
    <message>
        <source>Days with over 12 hours of wear between 7:00 and 22:00. A week needs three.</source>
        <translation>Jours avec plus de 12 heures de port entre 7 h et 22 h. Une semaine en demande trois.</translation>
    </message>
    <message>
        <source>Del Din 2016 brought all recordings to 50 Hz, so that devices compare.</source>
        <translation>Del Din 2016 a ramené tous les enregistrements à 50 Hz, pour que les appareils soient comparables.</translation>
    </message>
    <message>
        <source>Delete the unlabelled trajectories, and export the trial again.</source>
        <translation>Supprimez les trajectoires non étiquetées, puis exportez de nouveau l’essai.</translation>
    </message>
    <message>
        <source>Delete: %1</source>
        <translation>Supprimer : %1</translation>
    </message>
    <message>
        <source>Deleted records can be brought back in the Patient menu.</source>
        <translation>Les éléments supprimés peuvent être récupérés depuis le menu Patient.</translation>
    </message>
    <message>
        <source>Detect at 50 Hz</source>
        <translation>Détecter à 50 Hz</translation>
    </message>
    <message>
        <source>Detected with</source>
        <translation>Détecté avec</translation>
    </message>
    <message>
        <source>Detrended fluctuation of stride time</source>
        <translation>Fluctuation sans tendance de la durée du cycle</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Diagnostic</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Distance by tape</source>
        <translation>Distance au mètre ruban</translation>
    </message>
    <message>
        <source>Distance in each minute</source>
        <translation>Distance à chaque minute</translation>
    </message>
    <message>
        <source>Distance in minute %1</source>
        <translation>Distance à la minute %1</translation>
    </message>
    <message>
        <source>Distance in six minutes</source>
        <translation>Distance en six minutes</translation>
    </message>
    <message>
        <source>Distance in two minutes</source>
        <translation>Distance en deux minutes</translation>
    </message>
    <message>
        <source>Do both systems find the same difference?</source>
        <translation>Les deux systèmes trouvent-ils la même différence ?</translation>
    </message>
    <message>
        <source>Do the groups differ?</source>
        <translation>Les groupes diffèrent-ils ?</translation>
    </message>
    <message>
        <source>Does the sensor's error depend on the condition?</source>
        <translation>L’erreur du capteur dépend-elle de la condition ?</translation>
    </message>
    <message>
        <source>Does the signal explain the error?</source>
        <translation>Le signal explique-t-il l’erreur ?</translation>
    </message>
    <message>
        <source>Dorsiflex.</source>
        <translation>Dorsiflex.</translation>
    </message>
    <message>
        <source>Dorsiflexion</source>
        <translation>Dorsiflexion</translation>
    </message>
    <message>
        <source>Double support</source>
        <translation>Double appui</translation>
    </message>
    <message>
        <source>Double support is the time in a stride that both feet are on the ground, its two phases together.</source>
        <translation>Le double appui est le temps du cycle pendant lequel les deux pieds sont au sol, ses deux phases réunies.</translation>
    </message>
    <message>
        <source>Doubtful steps that the review left open: %1.</source>
        <translation>Nombre de pas douteux laissés en suspens par la vérification : %1.</translation>
    </message>
    <message>
        <source>Download or export the recording again.</source>
        <translation>Téléchargez ou exportez de nouveau l’enregistrement.</translation>
    </message>
    <message>
        <source>Download the real file.</source>
        <translation>Téléchargez le véritable fichier.</translation>
    </message>
    <message>
        <source>Download the recording again, with the raw data.</source>
        <translation>Téléchargez de nouveau l’enregistrement, avec les données brutes.</translation>
    </message>
    <message>
        <source>Download the recording from the device again.</source>
        <translation>Téléchargez de nouveau l’enregistrement depuis l’appareil.</translation>
    </message>
    <message>
        <source>Downsamples before step length and the signal's measures, as Del Din 2016 does.</source>
        <translation>Sous-échantillonne avant le calcul de la longueur du pas et des mesures du signal, comme Del Din 2016.</translation>
    </message>
    <message>
        <source>Dragged</source>
        <translation>Déplacé à la souris</translation>
    </message>
    <message>
        <source>Drift (ppm)</source>
        <translation>Dérive (ppm)</translation>
    </message>
    <message>
        <source>Drops the first and the last heel strike of each walk. Micó-Amigo 2016 left out the last step, and found the first event the least exact.</source>
        <translation>Retire la première et la dernière attaque du talon de chaque séquence. Micó-Amigo 2016 a écarté le dernier pas, et trouvé que le premier événement était le moins exact.</translation>
    </message>
    <message>
        <source>Dual task</source>
        <translation>Double tâche</translation>
    </message>
    <message>
        <source>Dual-task cost</source>
        <translation>Coût de la double tâche</translation>
    </message>
    <message>
        <source>EMG</source>
        <translation>EMG</translation>
    </message>
    <message>
        <source>EMG on the left shows no bursts, and may not have been connected: %1.</source>
        <translation>L’EMG à gauche ne montre aucune bouffée et n’était peut-être pas branché : %1.</translation>
    </message>
    <message>
        <source>EMG on the right shows no bursts, and may not have been connected: %1.</source>
        <translation>L’EMG à droite ne montre aucune bouffée et n’était peut-être pas branché : %1.</translation>
    </message>
    <message>
        <source>Each bar is the RMS distance of a mean curve from that of “%1”, and the score is the RMS of the bars (Baker 2009). Lower is nearer to normal, and healthy people do not score 0.</source>
        <translation>Chaque barre est l’écart quadratique moyen entre une courbe moyenne et celle de « %1 », et le score est la moyenne quadratique des barres (Baker 2009). Plus il est bas, plus il est proche de la normale ; les personnes saines n’obtiennent pas 0.</translation>
    </message>
    <message>
        <source>Each characteristic is computed from the steps that both systems have. A person's recordings under one condition are averaged, so n counts people. Values are mean ± SD, and differences are sensor − reference. Percentages are of the mean of both systems, and LoA % is 1.96 SD. The p of a bias is from the paired t test (t), or from Wilcoxon's signed-rank test (W) where Shapiro-Wilk rejects normality at 0.05; W is exact below 50 pairs with no tie or zero, else normal with continuity correction. No p is corrected for the number of tests. Ratings are Godfrey's: excellent, good and moderate from an ICC of 0.9, 0.75 and 0.5, or below an LoA of 5, 10 and 50 %.</source>
        <translation>Chaque paramètre est calculé sur les pas communs aux deux systèmes. Les enregistrements d’une personne dans une même condition sont moyennés : n compte donc des personnes. Les valeurs sont des moyennes ± écart type (ET), et les différences sont capteur − référence. Les pourcentages se rapportent à la moyenne des deux systèmes, et LdC % (limites de concordance) vaut 1,96 ET. Le p d’un biais provient du test t apparié (t), ou du test des rangs signés de Wilcoxon (W) quand Shapiro-Wilk rejette la normalité au seuil de 0,05 ; W est exact en dessous de 50 paires sans ex æquo ni zéro, sinon approché par la loi normale avec correction de continuité. Aucun p n’est corrigé pour le nombre de tests. Les appréciations sont celles de Godfrey : concordance excellente, bonne et modérée à partir d’un ICC de 0,9, 0,75 et 0,5, ou en dessous de LdC de 5, 10 et 50 %.</translation>
    </message>
    <message>
        <source>Each side is its mean ± 1 SD, and upright lines mark toe-off.</source>
        <translation>Chaque côté est sa moyenne ± 1 écart-type ; les traits verticaux marquent le décollement des orteils.</translation>
    </message>
    <message>
        <source>Each ticked walk begins a new trial. The whole recording is kept, but left out of the results.</source>
        <translation>Chaque marche cochée commence un nouvel essai. L’enregistrement entier est conservé, mais exclu des résultats.</translation>
    </message>
    <message>
        <source>Each trial counts as a test by itself. Repeats within a day usually differ less than visits do, and their MDC is then too small to judge change between visits.</source>
        <translation>Chaque essai compte comme un test à part. Les répétitions d’un même jour diffèrent en général moins que les visites ; leur MDC est alors trop petit pour juger un changement entre visites.</translation>
    </message>
    <message>
        <source>Effect of footwear</source>
        <translation>Effet des chaussures</translation>
    </message>
    <message>
        <source>Effect of medication</source>
        <translation>Effet du traitement</translation>
    </message>
    <message>
        <source>Effect of the aid</source>
        <translation>Effet de l’aide</translation>
    </message>
    <message>
        <source>Empty rows among the samples were passed over: %1. If they stand for lost samples, the steps around them come out too short.</source>
        <translation>Lignes vides ignorées parmi les échantillons : %1. Si elles correspondent à des échantillons perdus, la durée des pas voisins est sous-estimée.</translation>
    </message>
    <message>
        <source>Error (ms)</source>
        <translation>Erreur (ms)</translation>
    </message>
    <message>
        <source>Even</source>
        <comment>harmonics</comment>
        <translation>Paires</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Events edited</source>
        <translation>Événements modifiés</translation>
    </message>
    <message>
        <source>Events file</source>
        <translation>Fichier d’événements</translation>
    </message>
    <message>
        <source>Events from a file</source>
        <translation>Événements issus d’un fichier</translation>
    </message>
    <message>
        <source>Events out of order</source>
        <translation>Ordre des événements anormal</translation>
    </message>
    <message>
        <source>Events stored in the file</source>
        <translation>Événements contenus dans le fichier</translation>
    </message>
    <message>
        <source>Every block of samples in this Axivity file is damaged.</source>
        <translation>Tous les blocs d’échantillons de ce fichier Axivity sont endommagés.</translation>
    </message>
    <message>
        <source>Every sample lacks its time or one of its three axes.</source>
        <translation>Il manque à chaque échantillon son temps ou l’un de ses trois axes.</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Exclude %1 (%2)</source>
        <translation>Exclure %1 (%2)</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Exclu</translation>
    </message>
    <message>
        <source>Export a shorter part of the trial, or leave out its model outputs.</source>
        <translation>Exportez une partie plus courte de l’essai, ou omettez les sorties du modèle.</translation>
    </message>
    <message>
        <source>Export a table with the time and each foot's total force, in columns named “time”, “left force” and “right force”.</source>
        <translation>Exportez un tableau avec le temps et la force totale de chaque pied, dans des colonnes nommées « time », « left force » et « right force ».</translation>
    </message>
    <message>
        <source>Export fewer markers or a shorter part of the trial.</source>
        <translation>Exportez moins de marqueurs ou une partie plus courte de l’essai.</translation>
    </message>
    <message>
        <source>Export it again from Consensys, calibrated and with an accelerometer selected.</source>
        <translation>Exportez-le de nouveau depuis Consensys, étalonné et avec un accéléromètre sélectionné.</translation>
    </message>
    <message>
        <source>Export it again with acceleration (Acc_X, Acc_Y, Acc_Z) selected.</source>
        <translation>Exportez-le de nouveau en sélectionnant l’accélération (Acc_X, Acc_Y, Acc_Z).</translation>
    </message>
    <message>
        <source>Export it again with the accelerometer's channels selected.</source>
        <translation>Exportez-le de nouveau en sélectionnant les voies de l’accéléromètre.</translation>
    </message>
    <message>
        <source>Export it again with the section Trajectories.</source>
        <translation>Exportez-le de nouveau avec la section Trajectories.</translation>
    </message>
    <message>
        <source>Export it again, with a row for each sample and only the sensors that you need.</source>
        <translation>Exportez-le de nouveau, avec une ligne par échantillon et seulement les capteurs nécessaires.</translation>
    </message>
    <message>
        <source>Export it as calibrated CSV with the maker's software; for a Shimmer card log, that is Consensys.</source>
        <translation>Exportez-le en CSV étalonné avec le logiciel du fabricant ; pour un journal de carte Shimmer, il s’agit de Consensys.</translation>
    </message>
    <message>
        <source>Export it in shorter parts.</source>
        <translation>Exportez-le en parties plus courtes.</translation>
    </message>
    <message>
        <source>Export one patient's tests at a time.</source>
        <translation>Exportez les tests d’un seul patient à la fois.</translation>
    </message>
    <message>
        <source>Export the events as CSV instead.</source>
        <translation>Exportez plutôt les événements en CSV.</translation>
    </message>
    <message>
        <source>Export the footfall detail with the first and last contact times, or the raw signals.</source>
        <translation>Exportez le détail des empreintes avec les temps du premier et du dernier contact, ou les signaux bruts.</translation>
    </message>
    <message>
        <source>Export the forces or pressures of both insoles, with the header.</source>
        <translation>Exportez les forces ou les pressions des deux semelles, avec l’en-tête.</translation>
    </message>
    <message>
        <source>Export the patient</source>
        <translation>Exporter le patient</translation>
    </message>
    <message>
        <source>Export the raw data from ActiLife as CSV.</source>
        <translation>Exportez les données brutes d’ActiLife en CSV.</translation>
    </message>
    <message>
        <source>Export the raw samples. If it is the times that are wrong, state the rate (--rate HZ).</source>
        <translation>Exportez les échantillons bruts. Si ce sont les temps qui sont faux, indiquez la fréquence (--rate HZ).</translation>
    </message>
    <message>
        <source>Export the recording again, as HDF5 or as CSV.</source>
        <translation>Exportez de nouveau l’enregistrement, en HDF5 ou en CSV.</translation>
    </message>
    <message>
        <source>Export the recording again, with one row for each sample.</source>
        <translation>Exportez de nouveau l’enregistrement, avec une ligne par échantillon.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Exportez de nouveau l’enregistrement.</translation>
    </message>
    <message>
        <source>Export the table again with decimal points, or with semicolons between the cells.</source>
        <translation>Exportez de nouveau le tableau avec des points décimaux, ou avec des points-virgules entre les cellules.</translation>
    </message>
    <message>
        <source>Export the take again with Markers switched on.</source>
        <translation>Exportez de nouveau la prise en activant Markers.</translation>
    </message>
    <message>
        <source>Export the test again with its footfall detail, not only the summary.</source>
        <translation>Exportez de nouveau le test avec le détail des empreintes, et pas seulement le résumé.</translation>
    </message>
    <message>
        <source>Export the trial again with its markers.</source>
        <translation>Exportez de nouveau l’essai avec ses marqueurs.</translation>
    </message>
    <message>
        <source>Export the trial again with the data type 3D.</source>
        <translation>Exportez de nouveau l’essai avec le type de données 3D.</translation>
    </message>
    <message>
        <source>Export the trial as C3D with heel and toe markers, or the raw acceleration of the sensor on the pelvis.</source>
        <translation>Exportez l’essai en C3D avec les marqueurs des talons et des orteils, ou l’accélération brute du capteur du bassin.</translation>
    </message>
    <message>
        <source>Export the trial with acceleration, footswitches or markers.</source>
        <translation>Exportez l’essai avec l’accélération, les contacteurs plantaires ou les marqueurs.</translation>
    </message>
    <message>
        <source>Exporting the patient…</source>
        <translation>Export du patient…</translation>
    </message>
    <message>
        <source>Extract the recording from the device again.</source>
        <translation>Extrayez de nouveau l’enregistrement de l’appareil.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Yeux</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Yeux fermés</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Yeux ouverts</translation>
    </message>
    <message>
        <source>False</source>
        <comment>events that the sensor found and the reference did not</comment>
        <translation>Faux</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Allure rapide</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Caractéristique</translation>
    </message>
    <message>
        <source>Features of the vertical acceleration, correlated with sensor − reference in step-time variability (Del Din 2016, table IV). Counts are per pass, so they grow with its length.</source>
        <translation>Caractéristiques de l’accélération verticale, corrélées à l’écart capteur − référence sur la variabilité de la durée du pas (Del Din 2016, tableau IV). Les comptages sont par passage et augmentent donc avec sa longueur.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pieds</translation>
    </message>
    <message>
        <source>Feet against pelvis (Zeni 2008)</source>
        <translation>Pieds par rapport au bassin (Zeni 2008)</translation>
    </message>
    <message>
        <source>Feet apart</source>
        <translation>Pieds écartés</translation>
    </message>
    <message>
        <source>Feet together</source>
        <translation>Pieds joints</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Féminin</translation>
    </message>
    <message>
        <source>Fewer than six people say little about agreement; read the intervals, not the ratings: %1.</source>
        <translation>Moins de six personnes renseignent peu sur la concordance ; lisez les intervalles plutôt que les appréciations : %1.</translation>
    </message>
    <message>
        <source>Fewest steps in a walk</source>
        <translation>Minimum de pas par séquence</translation>
    </message>
    <message>
        <source>File under a patient</source>
        <translation>Rattacher à un patient</translation>
    </message>
    <message>
        <source>File under another patient</source>
        <translation>Rattacher à un autre patient</translation>
    </message>
    <message>
        <source>Fill in left_heel and right_heel.</source>
        <translation>Renseignez left_heel et right_heel.</translation>
    </message>
    <message>
        <source>Fill in mean, low or high.</source>
        <translation>Renseignez mean, low ou high.</translation>
    </message>
    <message>
        <source>Filtered V</source>
        <translation>V filtré</translation>
    </message>
    <message>
        <source>Firm floor</source>
        <translation>Sol ferme</translation>
    </message>
    <message>
        <source>First derivative</source>
        <translation>Dérivée première</translation>
    </message>
    <message>
        <source>First foot</source>
        <translation>Premier pied</translation>
    </message>
    <message>
        <source>First of the walk</source>
        <translation>Premier de la séquence</translation>
    </message>
    <message>
        <source>First test</source>
        <translation>Premier test</translation>
    </message>
    <message>
        <source>First wavelet derivative: heel strikes at its maxima</source>
        <translation>Dérivée première par ondelette : attaques du talon à ses maxima</translation>
    </message>
    <message>
        <source>Fitted to the steps</source>
        <translation>Ajusté aux pas</translation>
    </message>
    <message>
        <source>Five-times sit-to-stand</source>
        <translation>Test des cinq levers de chaise</translation>
    </message>
    <message>
        <source>Fixed gap</source>
        <translation>Écart fixe</translation>
    </message>
    <message>
        <source>Fixed wavelet width</source>
        <translation>Largeur fixe de l’ondelette</translation>
    </message>
    <message>
        <source>Flattest AP</source>
        <translation>Pente minimale de AP</translation>
    </message>
    <message>
        <source>Foam</source>
        <translation>Mousse</translation>
    </message>
    <message>
        <source>Foot pitch</source>
        <translation>Inclinaison du pied</translation>
    </message>
    <message>
        <source>Foot pitch at heel strike</source>
        <translation>Inclinaison du pied à l’attaque du talon</translation>
    </message>
    <message>
        <source>Foot pitch at toe-off</source>
        <translation>Inclinaison du pied au décollement des orteils</translation>
    </message>
    <message>
        <source>Foot progr.</source>
        <translation>Progr. pied</translation>
    </message>
    <message>
        <source>Foot progression</source>
        <translation>Progression du pied</translation>
    </message>
    <message>
        <source>Footswitch</source>
        <translation>Contacteur plantaire</translation>
    </message>
    <message>
        <source>Footswitches</source>
        <translation>Contacteurs plantaires</translation>
    </message>
    <message>
        <source>Footswitches or insoles</source>
        <translation>Contacteurs plantaires ou semelles</translation>
    </message>
    <message>
        <source>For a study that began with that version, whose speeds are less exact.</source>
        <translation>Pour une étude commencée avec cette version, dont les vitesses sont moins exactes.</translation>
    </message>
    <message>
        <source>For people with Parkinson's disease. Steps in a freeze are left out of the measures.</source>
        <translation>Pour les personnes atteintes de la maladie de Parkinson. Les pas pendant un freezing sont exclus des mesures.</translation>
    </message>
    <message>
        <source>For some events (%1) the markers show another foot than the forces' column names.</source>
        <translation>Pour certains événements (%1), les marqueurs désignent un autre pied que les noms des colonnes de forces.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: it is of type %2, and types 1 to 4 can be read.</source>
        <translation>La plateforme de force %1 a été écartée : elle est de type %2, et seuls les types 1 à 4 peuvent être lus.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its analog channels are not in the file.</source>
        <translation>La plateforme de force %1 a été écartée : ses voies analogiques ne sont pas dans le fichier.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its calibration matrix is missing.</source>
        <translation>La plateforme de force %1 a été écartée : sa matrice d’étalonnage est absente.</translation>
    </message>
    <message>
        <source>Force plates</source>
        <translation>Plateformes de force</translation>
    </message>
    <message>
        <source>Force threshold</source>
        <translation>Seuil de force</translation>
    </message>
    <message>
        <source>Forces by body weight need the body mass. Enter it for the visit (--set mass_kg=).</source>
        <translation>Les forces rapportées au poids du corps exigent ce poids. Saisissez-le pour la visite (--set mass_kg=).</translation>
    </message>
    <message>
        <source>Forward force</source>
        <translation>Force vers l’avant</translation>
    </message>
    <message>
        <source>Found from the markers.</source>
        <translation>Trouvé d’après les marqueurs.</translation>
    </message>
    <message>
        <source>Frame %1 is damaged.</source>
        <translation>L’image %1 est endommagée.</translation>
    </message>
    <message>
        <source>Free some space and try again.</source>
        <translation>Libérez de l’espace et réessayez.</translation>
    </message>
    <message>
        <source>Free some space on that disk. A week takes up to 1.5 GB.</source>
        <translation>Libérez de la place sur ce disque. Une semaine occupe jusqu’à 1,5 Go.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <comment>of gait</comment>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezes of a few seconds are mostly missed, and close ones are joined. Add any that you saw.</source>
        <translation>Les épisodes de quelques secondes sont le plus souvent manqués, et les épisodes proches sont réunis. Ajoutez ceux que vous avez vus.</translation>
    </message>
    <message>
        <source>Freezing</source>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezing can be found only by a sensor on the lower back that takes 25 samples a second or more.</source>
        <translation>Le freezing ne peut être trouvé que par un capteur lombaire qui prend au moins 25 échantillons par seconde.</translation>
    </message>
    <message>
        <source>Freezing episodes</source>
        <translation>Épisodes de freezing</translation>
    </message>
    <message>
        <source>Freezing of gait</source>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezing was not looked for.</source>
        <translation>Le freezing n’a pas été recherché.</translation>
    </message>
    <message>
        <source>From a lower-back sensor, an asymmetry under %1 s may be the detector's own.</source>
        <translation>Avec un capteur lombaire, une asymétrie inférieure à %1 s peut provenir du détecteur lui-même.</translation>
    </message>
    <message>
        <source>From age 65, a time of 15 s or more goes with repeated falls (Buatois 2008).</source>
        <translation>À partir de 65 ans, un temps de 15 s ou plus est associé à des chutes répétées (Buatois 2008).</translation>
    </message>
    <message>
        <source>From leg length to pendulum length. Del Din 2016 gives no value; the default is ours.</source>
        <translation>De la longueur du membre inférieur à celle du pendule. Del Din 2016 ne donne pas de valeur ; la valeur par défaut est la nôtre.</translation>
    </message>
    <message>
        <source>From the floor to the sensor, standing. It is the pendulum of Godfrey 2015.</source>
        <translation>Du sol au capteur, en position debout. C’est le pendule de Godfrey 2015.</translation>
    </message>
    <message>
        <source>From the sway</source>
        <translation>D’après le balancement</translation>
    </message>
    <message>
        <source>Further warnings, after the list of trials: %1.</source>
        <translation>Autres avertissements, après la liste des essais : %1.</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Gait cycle, from heel strike to heel strike</source>
        <translation>Cycle de marche, d’une attaque du talon à la suivante du même pied</translation>
    </message>
    <message>
        <source>Gait report</source>
        <translation>Rapport d’analyse de la marche</translation>
    </message>
    <message>
        <source>Gap between matches</source>
        <translation>Écart entre correspondances</translation>
    </message>
    <message>
        <source>Gap between maxima</source>
        <translation>Écart entre maxima</translation>
    </message>
    <message>
        <source>Gap between sections</source>
        <translation>Écart entre segments</translation>
    </message>
    <message>
        <source>Gap in the data</source>
        <translation>Lacune dans les données</translation>
    </message>
    <message>
        <source>Give %1 to %2.</source>
        <translation>Saisissez une valeur de %1 à %2.</translation>
    </message>
    <message>
        <source>Give 0 to 100 per cent, and values in degrees, N·m/kg, W/kg or body weights.</source>
        <translation>Donnez de 0 à 100 pour cent, et des valeurs en degrés, N·m/kg, W/kg ou poids du corps.</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation>Indiquez une valeur de %1 à %2.</translation>
    </message>
    <message>
        <source>Give a whole number.</source>
        <translation>Indiquez un nombre entier.</translation>
    </message>
    <message>
        <source>Give angles in degrees and with the signs of Plug-in Gait, where flexion is positive.</source>
        <translation>Donnez les angles en degrés et avec les signes de Plug-in Gait, où la flexion est positive.</translation>
    </message>
    <message>
        <source>Give each group in the columns sex, age_from and age_to.</source>
        <translation>Décrivez chaque groupe dans les colonnes sex, age_from et age_to.</translation>
    </message>
    <message>
        <source>Give every event a side, then export again.</source>
        <translation>Attribuez un côté à chaque événement, puis exportez de nouveau.</translation>
    </message>
    <message>
        <source>Give it a row for each, with the columns recording and reference.</source>
        <translation>Prévoyez une ligne pour chacun, avec les colonnes recording et reference.</translation>
    </message>
    <message>
        <source>Give it from 0 to 100 per cent, at least every %1 per cent.</source>
        <translation>Donnez-la de 0 à 100 pour cent, au moins tous les %1 pour cent.</translation>
    </message>
    <message>
        <source>Give it in metres or centimetres, or leave the cell empty.</source>
        <translation>Indiquez-la en mètres ou en centimètres, ou laissez la cellule vide.</translation>
    </message>
    <message>
        <source>Give one curve for both sides, and tell groups apart in the column group.</source>
        <translation>Donnez une seule courbe pour les deux côtés, et distinguez les groupes dans la colonne group.</translation>
    </message>
    <message>
        <source>Give one file for each heel.</source>
        <translation>Indiquez un fichier par talon.</translation>
    </message>
    <message>
        <source>Give one of them another ID.</source>
        <translation>Donnez un autre identifiant à l’un des deux.</translation>
    </message>
    <message>
        <source>Give the recording of a sensor worn on the heel.</source>
        <translation>Indiquez l’enregistrement d’un capteur porté au talon.</translation>
    </message>
    <message>
        <source>Give times in seconds from the recording's first sample.</source>
        <translation>Indiquez les temps en secondes depuis le premier échantillon de l’enregistrement.</translation>
    </message>
    <message>
        <source>Gravity measures %1 g, so the unit is probably wrong. State it (--units).</source>
        <translation>La gravité mesure %1 g : l’unité est donc probablement fausse. Indiquez-la (--units).</translation>
    </message>
    <message>
        <source>Gravity.csv covers another time, so it was not added.</source>
        <translation>Gravity.csv couvre une autre période : il n’a donc pas été ajouté.</translation>
    </message>
    <message>
        <source>Greatest warp</source>
        <translation>Déformation maximale</translation>
    </message>
    <message>
        <source>Ground reaction forces are divided by this body's weight. It outranks the file's.</source>
        <translation>Les forces de réaction du sol sont divisées par ce poids. Il prime sur celui du fichier.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Group × condition</source>
        <translation>Groupe × condition</translation>
    </message>
    <message>
        <source>Group × system</source>
        <translation>Groupe × système</translation>
    </message>
    <message>
        <source>Group, condition</source>
        <translation>Groupe, condition</translation>
    </message>
    <message>
        <source>Half the integral of its squared rate of change. It grows with the time stood.</source>
        <translation>La moitié de l’intégrale du carré de son taux de variation. Elle croît avec le temps passé debout.</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonique</translation>
    </message>
    <message>
        <source>Harmonic ratio %1</source>
        <translation>Ratio harmonique %1</translation>
    </message>
    <message>
        <source>Harmonic ratios</source>
        <translation>Ratios harmoniques</translation>
    </message>
    <message>
        <source>Harmonics of the stride, %1</source>
        <translation>Harmoniques du cycle, %1</translation>
    </message>
    <message>
        <source>Healthy adults average from 150 m, for women in their seventies, to 218 m, for men in their twenties (PMC5890237).</source>
        <translation>Les adultes en bonne santé font en moyenne de 150 m, pour les femmes de 70 à 79 ans, à 218 m, pour les hommes de 20 à 29 ans (PMC5890237).</translation>
    </message>
    <message>
        <source>Heel ahead of pelvis</source>
        <translation>Talon en avant du bassin</translation>
    </message>
    <message>
        <source>Heel ahead of the other</source>
        <translation>Talon en avant de l’autre</translation>
    </message>
    <message>
        <source>Heel and toe markers alone</source>
        <translation>Marqueurs du talon et des orteils seuls</translation>
    </message>
    <message>
        <source>Heel height</source>
        <translation>Hauteur du talon</translation>
    </message>
    <message>
        <source>Heel sensors</source>
        <translation>Capteurs de talon</translation>
    </message>
    <message>
        <source>Heel strike</source>
        <translation>Attaque du talon</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <translation>Attaque du talon à</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <comment>before a percentage of peak speed</comment>
        <translation>Attaque du talon à</translation>
    </message>
    <message>
        <source>Heel strike of unknown side</source>
        <translation>Attaque du talon de côté inconnu</translation>
    </message>
    <message>
        <source>Heel strikes</source>
        <translation>Attaques du talon</translation>
    </message>
    <message>
        <source>Heel strikes that lie outside the recording: %1.</source>
        <translation>Attaques du talon hors de l’enregistrement : %1.</translation>
    </message>
    <message>
        <source>Heel strikes too close to the one before to be a step: %1.</source>
        <translation>Attaques du talon trop proches de la précédente pour former un pas : %1.</translation>
    </message>
    <message>
        <source>Heel strikes: %1 of %2 found, %3 false.</source>
        <translation>Attaques du talon trouvées : %1 sur %2 ; fausses : %3.</translation>
    </message>
    <message>
        <source>Heel templates (Micó-Amigo 2016)</source>
        <translation>Gabarits des talons (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Heel-strike timing</source>
        <translation>Instant de l’attaque du talon</translation>
    </message>
    <message>
        <source>Heel-strike window</source>
        <translation>Fenêtre de l’attaque</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Taille (m)</translation>
    </message>
    <message>
        <source>Hip add.</source>
        <translation>Add. hanche</translation>
    </message>
    <message>
        <source>Hip adduction</source>
        <translation>Adduction de la hanche</translation>
    </message>
    <message>
        <source>Hip angles</source>
        <translation>Angles de la hanche</translation>
    </message>
    <message>
        <source>Hip flex.</source>
        <translation>Flex. hanche</translation>
    </message>
    <message>
        <source>Hip flexion</source>
        <translation>Flexion de la hanche</translation>
    </message>
    <message>
        <source>Hip moment</source>
        <translation>Moment de la hanche</translation>
    </message>
    <message>
        <source>Hip moment, frontal</source>
        <translation>Moment de hanche, frontal</translation>
    </message>
    <message>
        <source>Hip moment, sagittal</source>
        <translation>Moment de hanche, sagittal</translation>
    </message>
    <message>
        <source>Hip power</source>
        <translation>Puissance de la hanche</translation>
    </message>
    <message>
        <source>Hip rot.</source>
        <translation>Rot. hanche</translation>
    </message>
    <message>
        <source>Hip rotation</source>
        <translation>Rotation de la hanche</translation>
    </message>
    <message>
        <source>How far above its idle level a plate or an insole counts as loaded; 20 N is customary.</source>
        <translation>De combien une plateforme ou une semelle doit dépasser son niveau de repos pour être considérée en charge ; 20 N est l’usage.</translation>
    </message>
    <message>
        <source>How far the lower back tilts from its seated position.</source>
        <translation>L’inclinaison de la région lombaire par rapport à la position assise.</translation>
    </message>
    <message>
        <source>How far time warping may move a sample while sections are averaged. Ours: the paper gives no limit. 0 gives the plain mean.</source>
        <translation>De combien la déformation temporelle peut déplacer un échantillon lors du moyennage des segments. Notre choix : l’article ne fixe pas de limite. 0 donne la moyenne simple.</translation>
    </message>
    <message>
        <source>How long after a maximum of V the toe-off is sought. The paper's value.</source>
        <translation>Durée, après un maximum de V, pendant laquelle le décollement des orteils est recherché. Valeur de l’article.</translation>
    </message>
    <message>
        <source>How long before a maximum of V the heel strike is sought. The paper's value.</source>
        <translation>Durée, avant un maximum de V, pendant laquelle l’attaque du talon est recherchée. Valeur de l’article.</translation>
    </message>
    <message>
        <source>How much less distance the last minute has than the first. It is negative for speeding up.</source>
        <translation>De combien la distance de la dernière minute est inférieure à celle de la première. La valeur est négative en cas d’accélération.</translation>
    </message>
    <message>
        <source>How much of the template lies before the heel strike. The paper has %1 %.</source>
        <translation>La part du gabarit située avant l’attaque du talon. L’article utilise %1 %.</translation>
    </message>
    <message>
        <source>How much that cadence changes if a step is one sample longer.</source>
        <translation>De combien cette cadence change si un pas dure un échantillon de plus.</translation>
    </message>
    <message>
        <source>How to read the tables</source>
        <translation>Comment lire les tableaux</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>Comment lire ceci</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>ICC(2,1) (95 % CI)</source>
        <translation>ICC(2,1) (IC 95 %)</translation>
    </message>
    <message>
        <source>ICC(2,k) (95 % CI)</source>
        <translation>ICC(2,k) (IC 95 %)</translation>
    </message>
    <message>
        <source>ICC(3,1) (95 % CI)</source>
        <translation>ICC(3,1) (IC 95 %)</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>If given, the SD of the wavelet at every cadence. 0.10 to 0.14 s suit usual walking.</source>
        <translation>Si elle est indiquée, l’écart type de l’ondelette à toute cadence. De 0,10 à 0,14 s convient à la marche habituelle.</translation>
    </message>
    <message>
        <source>If given, the least gap between maxima of V at every cadence. The paper has 0.35 s.</source>
        <translation>S’il est indiqué, l’écart minimal entre maxima de V à toute cadence. L’article utilise 0,35 s.</translation>
    </message>
    <message>
        <source>If it holds acceleration, choose the signals by name or number (on the command line, --columns X,Y,Z).</source>
        <translation>S’il contient une accélération, choisissez les signaux par nom ou par numéro (en ligne de commande, --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If it is from the trunk, these results are wrong: open it by itself.</source>
        <translation>S’il provient du tronc, ces résultats sont faux : ouvrez-le seul.</translation>
    </message>
    <message>
        <source>If it is known, sides alternate from the first strike of each walk (Godfrey 2015).</source>
        <translation>S’il est connu, les côtés alternent à partir de la première attaque de chaque séquence (Godfrey 2015).</translation>
    </message>
    <message>
        <source>If it is on a network drive, connect the drive and start again.</source>
        <translation>Si elle se trouve sur un lecteur réseau, connectez-le et relancez le programme.</translation>
    </message>
    <message>
        <source>If it stands for a missing value, leave the cell empty.</source>
        <translation>Si elle désigne une valeur manquante, laissez la cellule vide.</translation>
    </message>
    <message>
        <source>If that is wrong, so are step times and their asymmetry; strides are not affected.</source>
        <translation>Si c’est faux, les durées des pas et leur asymétrie le sont aussi ; les cycles ne sont pas touchés.</translation>
    </message>
    <message>
        <source>If the file holds raw acceleration, choose its columns by name or number (on the command line, --columns TIME,X,Y,Z or --columns X,Y,Z).</source>
        <translation>Si le fichier contient une accélération brute, choisissez ses colonnes par nom ou par numéro (en ligne de commande, --columns TIME,X,Y,Z ou --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If this is a real recording, unpack it first or export it again.</source>
        <translation>S’il s’agit d’un véritable enregistrement, décompressez-le d’abord ou exportez-le de nouveau.</translation>
    </message>
    <message>
        <source>If two recordings were joined, export them separately.</source>
        <translation>Si deux enregistrements ont été mis bout à bout, exportez-les séparément.</translation>
    </message>
    <message>
        <source>If two recordings were joined, split the file at this line.</source>
        <translation>Si deux enregistrements ont été mis bout à bout, scindez le fichier à cette ligne.</translation>
    </message>
    <message>
        <source>If two trials were joined, split the file at this line. If the rows were sorted, export the trial again.</source>
        <translation>Si deux essais ont été mis bout à bout, scindez le fichier à cette ligne. Si les lignes ont été triées, exportez de nouveau l’essai.</translation>
    </message>
    <message>
        <source>If you saw which foot struck first, each walk starts with it and the sides alternate from there, as in Godfrey 2015.</source>
        <translation>Si vous avez vu quel pied s’est posé en premier, chaque séquence commence par lui et les côtés alternent ensuite, comme dans Godfrey 2015.</translation>
    </message>
    <message>
        <source>Import the recording again, or restore a backup.</source>
        <translation>Importez de nouveau l’enregistrement, ou restaurez une sauvegarde.</translation>
    </message>
    <message>
        <source>In COPD, under 350 m counts as a poor performance (PMC5008602).</source>
        <translation>Dans la BPCO, moins de 350 m est une faible performance (PMC5008602).</translation>
    </message>
    <message>
        <source>In MATLAB, save it again with the option -v7.</source>
        <translation>Dans MATLAB, enregistrez-le de nouveau avec l’option -v7.</translation>
    </message>
    <message>
        <source>In Parkinson's disease, 11.5 s best tells those who fall from those who do not (PMC4144326).</source>
        <translation>Dans la maladie de Parkinson, 11,5 s distingue le mieux ceux qui chutent des autres (PMC4144326).</translation>
    </message>
    <message>
        <source>In no step does the trunk rise and fall as in walking.</source>
        <translation>Dans aucun pas le tronc ne monte et ne descend comme à la marche.</translation>
    </message>
    <message>
        <source>In older adults, a usual speed under 1 m/s goes with more disability and hospital stays (Cesari 2005).</source>
        <translation>Chez les personnes âgées, une vitesse habituelle inférieure à 1 m/s est associée à plus d’incapacités et d’hospitalisations (Cesari 2005).</translation>
    </message>
    <message>
        <source>In the clinic and at home</source>
        <translation>En clinique et à domicile</translation>
    </message>
    <message>
        <source>In the file:</source>
        <translation>Dans le fichier :</translation>
    </message>
    <message>
        <source>In this GENEActiv file, commas are both the separator and the decimal mark.</source>
        <translation>Dans ce fichier GENEActiv, la virgule sert à la fois de séparateur et de signe décimal.</translation>
    </message>
    <message>
        <source>In this database:</source>
        <translation>Dans cette base de données :</translation>
    </message>
    <message>
        <source>Initial double support</source>
        <translation>Double appui initial</translation>
    </message>
    <message>
        <source>Inverted footswitches</source>
        <translation>Contacteurs inversés</translation>
    </message>
    <message>
        <source>Is it the same person?</source>
        <translation>Est-ce la même personne ?</translation>
    </message>
    <message>
        <source>It applies where there is a gyroscope. The default is from El-Gohary et al. 2014.</source>
        <translation>S’applique en présence d’un gyroscope. La valeur par défaut vient d’El-Gohary et al. 2014.</translation>
    </message>
    <message>
        <source>It belongs to another test.</source>
        <translation>Cette mesure relève d’un autre test.</translation>
    </message>
    <message>
        <source>It fits almost as well at another place.</source>
        <translation>Il s’ajuste presque aussi bien à un autre emplacement.</translation>
    </message>
    <message>
        <source>It fits little better than any walk at this pace would.</source>
        <translation>Il s’ajuste à peine mieux que n’importe quelle marche à cette allure.</translation>
    </message>
    <message>
        <source>It fits the sensor's steps badly even at its best place. Check that the two files are of the same walk.</source>
        <translation>Même au meilleur emplacement, il s’ajuste mal aux pas du capteur. Vérifiez que les deux fichiers portent sur la même séquence de marche.</translation>
    </message>
    <message>
        <source>It goes from a chair to a turn and back.</source>
        <translation>Le parcours va d’une chaise à un virage, puis revient.</translation>
    </message>
    <message>
        <source>It has a warning that puts its values in doubt.</source>
        <translation>Un avertissement met ses valeurs en doute.</translation>
    </message>
    <message>
        <source>It has no results of a test.</source>
        <translation>Il n’y a aucun résultat de test.</translation>
    </message>
    <message>
        <source>It is a backup. To work with it, open the lab's database and restore it.</source>
        <translation>C’est une sauvegarde. Pour l’utiliser, ouvrez la base de données du laboratoire et restaurez cette sauvegarde.</translation>
    </message>
    <message>
        <source>It is a copy of another recording in the study.</source>
        <translation>C’est une copie d’un autre enregistrement de l’étude.</translation>
    </message>
    <message>
        <source>It is not known how much daily life differs from one week to the next.</source>
        <translation>On ignore de combien la vie quotidienne varie d’une semaine à l’autre.</translation>
    </message>
    <message>
        <source>It is not known how much this differs from one test to the next.</source>
        <translation>On ignore de combien ceci varie d’un test à l’autre.</translation>
    </message>
    <message>
        <source>It is stored with another date or other conditions, which stay as they are.</source>
        <translation>Il est enregistré avec une autre date ou d’autres conditions, qui restent inchangées.</translation>
    </message>
    <message>
        <source>It is the mean of healthy adults at a comfortable pace, not a normal range, and may not suit short walks or walks with a turn.</source>
        <translation>C’est la moyenne d’adultes sains à allure confortable, et non un intervalle de normalité ; elle peut ne pas convenir aux séquences courtes ou avec virage.</translation>
    </message>
    <message>
        <source>It is unclear which way the sensor faced, so left and right may be swapped. State the axes if you know them.</source>
        <translation>L’orientation du capteur est incertaine : la gauche et la droite peuvent donc être inversées. Indiquez les axes si vous les connaissez.</translation>
    </message>
    <message>
        <source>It needs %1 strides without a break, and the longest series has %2.</source>
        <translation>Il faut %1 cycles sans interruption, et la plus longue série en compte %2.</translation>
    </message>
    <message>
        <source>It needs a column named measure, and one or more of mean, low and high.</source>
        <translation>Il faut une colonne nommée measure, et au moins une des colonnes mean, low et high.</translation>
    </message>
    <message>
        <source>It needs a gyroscope in the sensors on the feet.</source>
        <translation>Il faut un gyroscope dans les capteurs des pieds.</translation>
    </message>
    <message>
        <source>It needs a gyroscope on the lower back.</source>
        <translation>Il faut un gyroscope dans la région lombaire.</translation>
    </message>
    <message>
        <source>It needs a sensor with a gyroscope on each foot.</source>
        <translation>Il faut un capteur avec gyroscope sur chaque pied.</translation>
    </message>
    <message>
        <source>It needs an accelerometer on the lower back.</source>
        <translation>Il faut un accéléromètre dans la région lombaire.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that moves on this axis.</source>
        <translation>Il faut quatre pas consécutifs, avec un signal qui varie sur cet axe.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that repeats.</source>
        <translation>Il faut quatre pas consécutifs, avec un signal qui se répète.</translation>
    </message>
    <message>
        <source>It needs joint angles over a whole gait cycle.</source>
        <translation>Il faut des angles articulaires sur un cycle de marche entier.</translation>
    </message>
    <message>
        <source>It needs normal curves for the patient's age. Add them under “Normal curves” (--norms).</source>
        <translation>Il faut des courbes normales pour l’âge du patient. Ajoutez-les dans « Courbes normales » (--norms).</translation>
    </message>
    <message>
        <source>It needs steps with a lower-back signal, the feet's positions, a belt speed or a timed distance.</source>
        <translation>Il faut des pas avec un signal lombaire, la position des pieds, une vitesse de tapis roulant ou une distance chronométrée.</translation>
    </message>
    <message>
        <source>It needs the columns curve, percent, mean and sd, and for several groups the column group.</source>
        <translation>Il faut les colonnes curve, percent, mean et sd et, pour plusieurs groupes, la colonne group.</translation>
    </message>
    <message>
        <source>It needs the feet recorded at %1 Hz or more.</source>
        <translation>Il faut que les pieds soient enregistrés à %1 Hz ou plus.</translation>
    </message>
    <message>
        <source>It needs the step period of the autocorrelation.</source>
        <translation>Il faut la période du pas de l’autocorrélation.</translation>
    </message>
    <message>
        <source>It needs two steps in a row, with a signal that moves.</source>
        <translation>Il faut deux pas consécutifs, avec un signal qui varie.</translation>
    </message>
    <message>
        <source>It needs walks at three or more different speeds.</source>
        <translation>Il faut des séquences à au moins trois vitesses différentes.</translation>
    </message>
    <message>
        <source>It rests on a faint rise or sitting down that has not been checked.</source>
        <translation>La valeur repose sur un lever ou une assise peu nets et non vérifiés.</translation>
    </message>
    <message>
        <source>It scales the estimate of step length. The papers' pendulum is 0.53 of it (Del Din 2016).</source>
        <translation>Elle met à l’échelle l’estimation de la longueur du pas. Le pendule des articles en vaut 0,53 fois (Del Din 2016).</translation>
    </message>
    <message>
        <source>It was imported before curves were read. To read them, confirm “Names in the file”.</source>
        <translation>L’import date d’avant la lecture des courbes. Pour les lire, validez « Noms du fichier ».</translation>
    </message>
    <message>
        <source>It was measured with other equipment, methods or settings than the person's first test.</source>
        <translation>Les appareils, méthodes ou réglages diffèrent de ceux du premier test de la personne.</translation>
    </message>
    <message>
        <source>Its F (df)</source>
        <translation>Son F (ddl)</translation>
    </message>
    <message>
        <source>Its cut-offs are for men and women of a known age from 60 to 94 (CDC STEADI).</source>
        <translation>Ses seuils valent pour les hommes et les femmes d’âge connu, de 60 à 94 ans (CDC STEADI).</translation>
    </message>
    <message>
        <source>Joint angles</source>
        <translation>Angles articulaires</translation>
    </message>
    <message>
        <source>Judged from the acceleration alone, as there is no gyroscope.</source>
        <translation>Estimé d’après la seule accélération, faute de gyroscope.</translation>
    </message>
    <message>
        <source>Keep the earlier corrections</source>
        <translation>Conserver les corrections antérieures</translation>
    </message>
    <message>
        <source>Kind of reference</source>
        <translation>Type de référence</translation>
    </message>
    <message>
        <source>Knee adduction</source>
        <translation>Adduction du genou</translation>
    </message>
    <message>
        <source>Knee angles</source>
        <translation>Angles du genou</translation>
    </message>
    <message>
        <source>Knee flex.</source>
        <translation>Flex. genou</translation>
    </message>
    <message>
        <source>Knee flexion</source>
        <translation>Flexion du genou</translation>
    </message>
    <message>
        <source>Knee moment</source>
        <translation>Moment du genou</translation>
    </message>
    <message>
        <source>Knee moment, frontal</source>
        <translation>Moment de genou, frontal</translation>
    </message>
    <message>
        <source>Knee moment, sagittal</source>
        <translation>Moment de genou, sagittal</translation>
    </message>
    <message>
        <source>Knee power</source>
        <translation>Puissance du genou</translation>
    </message>
    <message>
        <source>Knee rotation</source>
        <translation>Rotation du genou</translation>
    </message>
    <message>
        <source>Known offset</source>
        <translation>Décalage connu</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left, one letter</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation>Retard (s)</translation>
    </message>
    <message>
        <source>Last test</source>
        <translation>Dernier test</translation>
    </message>
    <message>
        <source>Lead</source>
        <comment>the part of a template before its event</comment>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Lean while rising</source>
        <translation>Inclinaison au lever</translation>
    </message>
    <message>
        <source>Leave out at the end</source>
        <translation>Écarter à la fin</translation>
    </message>
    <message>
        <source>Leave out at the start</source>
        <translation>Écarter au début</translation>
    </message>
    <message>
        <source>Leave out first event and last step</source>
        <translation>Écarter le premier événement et le dernier pas</translation>
    </message>
    <message>
        <source>Leave out turns</source>
        <translation>Écarter les virages</translation>
    </message>
    <message>
        <source>Leave trial %1 out of the results</source>
        <translation>Exclure l’essai %1 des résultats</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>side of the body</comment>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Gauche et droite</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: iPhones reverse the signs of acceleration, and this file does not say whether it has them. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>La gauche et la droite sont peut-être inversées : les iPhone inversent les signes de l’accélération, et ce fichier n’indique pas si c’est son cas. Vérifiez un pas dont vous connaissez le côté, et inversez tous les côtés s’il est faux.</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: the gyroscope turns the opposite way to the accelerometer, as when an axis has been reversed. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>La gauche et la droite sont peut-être inversées : le gyroscope tourne en sens contraire de l’accéléromètre, comme lorsqu’un axe a été inversé. Vérifiez un pas dont vous connaissez le côté, et inversez tous les côtés s’il est faux.</translation>
    </message>
    <message>
        <source>Left foot</source>
        <translation>Pied gauche</translation>
    </message>
    <message>
        <source>Left foot on the mat</source>
        <translation>Pied gauche sur le tapis</translation>
    </message>
    <message>
        <source>Left heel</source>
        <translation>Talon gauche</translation>
    </message>
    <message>
        <source>Left heel strike</source>
        <translation>Attaque du talon gauche</translation>
    </message>
    <message>
        <source>Left heel, total acceleration</source>
        <translation>Talon gauche, accélération totale</translation>
    </message>
    <message>
        <source>Left out of the results</source>
        <translation>Exclu des résultats</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Écarté : %1</translation>
    </message>
    <message>
        <source>Left toe-off</source>
        <translation>Décollement des orteils gauches</translation>
    </message>
    <message>
        <source>Leg length</source>
        <translation>Longueur du membre inf.</translation>
    </message>
    <message>
        <source>Leg length factor</source>
        <translation>Facteur du membre inf.</translation>
    </message>
    <message>
        <source>Lift the signature first.</source>
        <translation>Levez d’abord la signature.</translation>
    </message>
    <message>
        <source>Lift the signature from the visit of %1</source>
        <translation>Lever la signature de la visite du %1</translation>
    </message>
    <message>
        <source>Limits in %</source>
        <translation>Limites en %</translation>
    </message>
    <message>
        <source>Limits of agreement</source>
        <translation>Limites de concordance</translation>
    </message>
    <message>
        <source>Line %1 has the same recording and reference, which would count twice.</source>
        <translation>La ligne %1 a le même enregistrement et la même référence, qui compteraient deux fois.</translation>
    </message>
    <message>
        <source>Line up the video “%1” to start at %2 s</source>
        <translation>Caler le début de la vidéo « %1 » à %2 s</translation>
    </message>
    <message>
        <source>LoA %</source>
        <translation>LdC %</translation>
    </message>
    <message>
        <source>Longest freeze</source>
        <translation>Freezing le plus long</translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation>Durée maximale du pas</translation>
    </message>
    <message>
        <source>Look at its report again, then sign.</source>
        <translation>Relisez son rapport, puis signez.</translation>
    </message>
    <message>
        <source>Look at their changes, then make yours again.</source>
        <translation>Examinez ses modifications, puis refaites la vôtre.</translation>
    </message>
    <message>
        <source>Look for freezing</source>
        <translation>Rechercher le freezing</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation>Faible confiance</translation>
    </message>
    <message>
        <source>Low confidence: the signal is unlike what the method was made for. Check the events before relying on any value.</source>
        <translation>Faible confiance : le signal diffère de ceux pour lesquels la méthode a été conçue. Vérifiez les événements avant de vous fier à une valeur.</translation>
    </message>
    <message>
        <source>Low-pass filter</source>
        <translation>Filtre passe-bas</translation>
    </message>
    <message>
        <source>Lower back</source>
        <translation>Région lombaire</translation>
    </message>
    <message>
        <source>Lower limit (95 % CI)</source>
        <translation>Limite inf. (IC 95 %)</translation>
    </message>
    <message>
        <source>Lowest markers</source>
        <translation>Marqueurs les plus bas</translation>
    </message>
    <message>
        <source>Lowest peak</source>
        <translation>Pic minimal</translation>
    </message>
    <message>
        <source>Lying</source>
        <translation>Couché</translation>
    </message>
    <message>
        <source>Lying a day</source>
        <translation>Temps couché par jour</translation>
    </message>
    <message>
        <source>ML</source>
        <translation>ML</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (droite)</translation>
    </message>
    <message>
        <source>Made by hand</source>
        <comment>kind of backup</comment>
        <translation>Manuelle</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Principaux résultats</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Masculin</translation>
    </message>
    <message>
        <source>Manual edits</source>
        <translation>Modifications manuelles</translation>
    </message>
    <message>
        <source>Many steps are left out because a strike is missing or on the wrong side.</source>
        <translation>De nombreux pas sont écartés parce qu’une attaque manque ou est du mauvais côté.</translation>
    </message>
    <message>
        <source>Many strides have no length.</source>
        <translation>De nombreux cycles n’ont pas de longueur.</translation>
    </message>
    <message>
        <source>Mark 10 m, with 2 m more at each end to speed up and slow down. Time the walk from mark to mark. If you time another distance, enter it.</source>
        <translation>Marquez 10 m, avec 2 m de plus à chaque bout pour accélérer et ralentir. Chronométrez d’un repère à l’autre. Si vous chronométrez une autre distance, saisissez-la.</translation>
    </message>
    <message>
        <source>Mark a phase: %1</source>
        <translation>Marquer une phase : %1</translation>
    </message>
    <message>
        <source>Mark a walk: %1</source>
        <translation>Marquer une séquence : %1</translation>
    </message>
    <message>
        <source>Mark as reviewed in gaitdesk %1</source>
        <translation>Marquer comme vérifiée dans gaitdesk %1</translation>
    </message>
    <message>
        <source>Marker smoothing</source>
        <translation>Lissage des marqueurs</translation>
    </message>
    <message>
        <source>Markers are hidden for a stride or more, first near %1 s. No step is measured there.</source>
        <translation>Des marqueurs sont masqués pendant un cycle ou plus, pour la première fois vers %1 s. Aucun pas n’y est mesuré.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Mass: give 5 to 400 kg, or leave it empty.</source>
        <translation>Poids : indiquez de 5 à 400 kg, ou laissez vide.</translation>
    </message>
    <message>
        <source>Match (no unit)</source>
        <translation>Correspondance (sans unité)</translation>
    </message>
    <message>
        <source>Match within</source>
        <translation>Tolérance d’appariement</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Appariés</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Mean acceleration</source>
        <translation>Accélération moyenne</translation>
    </message>
    <message>
        <source>Mean amplitude (m/s²)</source>
        <translation>Amplitude moyenne (m/s²)</translation>
    </message>
    <message>
        <source>Mean of both</source>
        <translation>Moyenne des deux</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>Moyenne ± ET</translation>
    </message>
    <message>
        <source>Means and differences</source>
        <translation>Moyennes et différences</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Measure as gaitdesk 0.1 did</source>
        <translation>Mesurer comme gaitdesk 0.1</translation>
    </message>
    <message>
        <source>Measure at 50 Hz</source>
        <translation>Mesurer à 50 Hz</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Medial force</source>
        <translation>Force médiale</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Filtre médian</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionner</translation>
    </message>
    <message>
        <source>Merge a patient file</source>
        <translation>Fusionner un fichier patient</translation>
    </message>
    <message>
        <source>Merging the patient file…</source>
        <translation>Fusion du fichier patient…</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Manqués</translation>
    </message>
    <message>
        <source>Missed by the sensor</source>
        <translation>Manqués par le capteur</translation>
    </message>
    <message>
        <source>Missed heel strike</source>
        <translation>Attaque du talon manquée</translation>
    </message>
    <message>
        <source>Missing toe-off</source>
        <translation>Décollement manquant</translation>
    </message>
    <message>
        <source>Moments, powers and forces</source>
        <translation>Moments, puissances et forces</translation>
    </message>
    <message>
        <source>Most of the reference's heel strikes have no match. Check the offset, and that the two files are of the same walk.</source>
        <translation>La plupart des attaques du talon de la référence ne sont pas appariées. Vérifiez le décalage, et que les deux fichiers portent sur la même séquence de marche.</translation>
    </message>
    <message>
        <source>Most stored events lie outside the frames, so the two may not be on one clock. Check the events against the signals.</source>
        <translation>La plupart des événements du fichier sont en dehors des images : ils ne sont peut-être pas sur la même horloge. Vérifiez les événements par rapport aux signaux.</translation>
    </message>
    <message>
        <source>Motion capture</source>
        <translation>Capture du mouvement</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Orientation</translation>
    </message>
    <message>
        <source>Move a phase: %1</source>
        <translation>Déplacer une phase : %1</translation>
    </message>
    <message>
        <source>Move by %1 ms: %2</source>
        <translation>Déplacer de %1 ms : %2</translation>
    </message>
    <message>
        <source>Movement Analysis Profile</source>
        <translation>Movement Analysis Profile</translation>
    </message>
    <message>
        <source>Muscle activity</source>
        <translation>Activité musculaire</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Name %1 “%2”</source>
        <translation>Nommer %1 « %2 »</translation>
    </message>
    <message>
        <source>Name every column, and put quotes around cells that hold the separator.</source>
        <translation>Nommez chaque colonne, et mettez entre guillemets droits les cellules qui contiennent le séparateur.</translation>
    </message>
    <message>
        <source>New &amp;ID for the patient in the file:</source>
        <translation>Nouvel &amp;identifiant du patient du fichier :</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>No case has %1 “%2” together with %3 “%4”, and the tests need every combination.</source>
        <translation>Aucun cas n’associe %1 « %2 » à %3 « %4 », or les tests exigent toutes les combinaisons.</translation>
    </message>
    <message>
        <source>No change beyond normal variation was found since %1.</source>
        <translation>Aucun changement au-delà de la variation normale n’a été trouvé depuis le %1.</translation>
    </message>
    <message>
        <source>No clean contact</source>
        <translation>Pas de contact net</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sans date</translation>
    </message>
    <message>
        <source>No day is valid: that takes over 12 hours of wear between 7:00 and 22:00.</source>
        <translation>Aucun jour n’est valide : il faut plus de 12 heures de port entre 7 h et 22 h.</translation>
    </message>
    <message>
        <source>No events match.</source>
        <translation>Aucun événement n’est apparié.</translation>
    </message>
    <message>
        <source>No foot marker confirms some plate events (%1), so a partial contact could pass unnoticed.</source>
        <translation>Certains événements de plateforme (%1) ne sont confirmés par aucun marqueur du pied : un appui partiel pourrait donc passer inaperçu.</translation>
    </message>
    <message>
        <source>No heel strike was found in this reference.</source>
        <translation>Aucune attaque du talon n’a été trouvée dans cette référence.</translation>
    </message>
    <message>
        <source>No heel strikes were compared.</source>
        <translation>Aucune attaque du talon n’a été comparée.</translation>
    </message>
    <message>
        <source>No height was given, so an adult of usual height is assumed.</source>
        <translation>Aucune taille n’a été indiquée : un adulte de taille courante est supposé.</translation>
    </message>
    <message>
        <source>No height was given.</source>
        <translation>La taille n’a pas été indiquée.</translation>
    </message>
    <message>
        <source>No heights were given.</source>
        <translation>Aucune taille n’a été indiquée.</translation>
    </message>
    <message>
        <source>No known backup holds it.</source>
        <translation>Aucune sauvegarde connue ne le contient.</translation>
    </message>
    <message>
        <source>No main measure lies outside its normal band.</source>
        <translation>Aucune mesure principale ne sort de sa plage normale.</translation>
    </message>
    <message>
        <source>No marker has one of the usual names of a heel.</source>
        <translation>Aucun marqueur ne porte l’un des noms habituels du talon.</translation>
    </message>
    <message>
        <source>No marker “%1” is seen in this file.</source>
        <translation>Aucun marqueur « %1 » n’est visible dans ce fichier.</translation>
    </message>
    <message>
        <source>No markers have the usual names of the pelvis. The method “feet” needs none.</source>
        <translation>Aucun marqueur ne porte les noms habituels du bassin. La méthode « feet » n’en a pas besoin.</translation>
    </message>
    <message>
        <source>No matched event has a side in both systems.</source>
        <translation>Aucun événement apparié n’a de côté dans les deux systèmes.</translation>
    </message>
    <message>
        <source>No method can find events in it; choose another file.</source>
        <translation>Aucune méthode ne peut y trouver d’événements ; choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>No other change is beyond normal variation.</source>
        <translation>Aucun autre changement ne dépasse la variation normale.</translation>
    </message>
    <message>
        <source>No phases were looked for, or there is no walk to go by.</source>
        <translation>Les phases n’ont pas été recherchées, ou aucune marche ne sert de repère.</translation>
    </message>
    <message>
        <source>No phases were looked for. Find the steps again to get them.</source>
        <translation>Les phases n’ont pas été recherchées. Relancez la détection des pas pour les obtenir.</translation>
    </message>
    <message>
        <source>No quiet standing was found.</source>
        <translation>Aucune station debout immobile n’a été trouvée.</translation>
    </message>
    <message>
        <source>No reference event lies inside the recording.</source>
        <translation>Aucun événement de référence ne se situe dans l’enregistrement.</translation>
    </message>
    <message>
        <source>No rise, walk and sitting down were found in a row. Mark any that was missed.</source>
        <translation>Aucune suite de lever, marche et assise n’a été trouvée. Marquez ce qui a été manqué.</translation>
    </message>
    <message>
        <source>No side</source>
        <translation>Sans côté</translation>
    </message>
    <message>
        <source>No sitting down follows the fifth rise, so the time ends on standing.</source>
        <translation>Aucune assise ne suit le cinquième lever : le temps s’arrête donc en position debout.</translation>
    </message>
    <message>
        <source>No steps were found from %1 s to %2 s: the walk is too short or its signal too flat.</source>
        <translation>Aucun pas n’a été trouvé de %1 s à %2 s : la séquence est trop courte ou son signal trop plat.</translation>
    </message>
    <message>
        <source>No steps were found in this recording.</source>
        <translation>Aucun pas n’a été trouvé dans cet enregistrement.</translation>
    </message>
    <message>
        <source>No steps were found.</source>
        <translation>Aucun pas n’a été trouvé.</translation>
    </message>
    <message>
        <source>No three columns are named as the axes of an accelerometer. The columns are: %1.</source>
        <translation>Il n’y a pas trois colonnes nommées comme les axes d’un accéléromètre. Les colonnes sont : %1.</translation>
    </message>
    <message>
        <source>No three signals of this EDF file are named as the axes of an accelerometer. The signals are: %1.</source>
        <translation>Ce fichier EDF n’a pas trois signaux nommés comme les axes d’un accéléromètre. Les signaux sont : %1.</translation>
    </message>
    <message>
        <source>No time was given for the distance, so it is that of the walks as marked.</source>
        <translation>Aucun temps n’a été indiqué pour la distance : c’est donc celui des séquences telles qu’elles sont marquées.</translation>
    </message>
    <message>
        <source>No timed distance was given.</source>
        <translation>Aucune distance chronométrée n’a été indiquée.</translation>
    </message>
    <message>
        <source>No turn was found.</source>
        <translation>Aucun virage n’a été trouvé.</translation>
    </message>
    <message>
        <source>No two successive heel strikes were found by both systems.</source>
        <translation>Aucune paire d’attaques du talon successives n’a été trouvée par les deux systèmes.</translation>
    </message>
    <message>
        <source>No unit is stated and there is no gravity to tell it by, so %1 is assumed. If that is wrong, state the unit (--units).</source>
        <translation>Aucune unité n’est indiquée et il n’y a pas de gravité pour la déduire : l’unité supposée est donc %1. Si elle est fausse, indiquez l’unité (--units).</translation>
    </message>
    <message>
        <source>No unit is stated, and the values, at about %1, do not show gravity as 1 g or 9.8 m/s². They may be raw counts, or not acceleration.</source>
        <translation>Aucune unité n’est indiquée, et les valeurs, d’environ %1, ne montrent pas une gravité de 1 g ou 9,8 m/s². Ce sont peut-être des unités brutes, ou autre chose qu’une accélération.</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so %2 is taken to be 1 g. If that is wrong, state the scale (--scale).</source>
        <translation>Aucune unité n’est indiquée. La pesanteur mesure %1 : %2 est donc pris pour 1 g. Si c’est faux, indiquez l’échelle (--scale).</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so the values are taken to be in mg.</source>
        <translation>Aucune unité n’est indiquée. La gravité mesure %1 : les valeurs sont donc supposées être en mg.</translation>
    </message>
    <message>
        <source>No value of the tester's was entered to set it beside.</source>
        <translation>Aucune valeur de l’examinateur n’a été saisie pour comparaison.</translation>
    </message>
    <message>
        <source>No walk of four steps or more was found. If there is one, give its start and end.</source>
        <translation>Aucune séquence d’au moins quatre pas n’a été trouvée. S’il y en a une, indiquez son début et sa fin.</translation>
    </message>
    <message>
        <source>No walk was found. Times are in seconds.</source>
        <translation>Aucune séquence de marche n’a été trouvée. Les temps sont en secondes.</translation>
    </message>
    <message>
        <source>No walking was found.</source>
        <translation>Aucune marche n’a été détectée.</translation>
    </message>
    <message>
        <source>Nobody in the study has two tests of the same kind and conditions.</source>
        <translation>Personne dans l’étude n’a deux tests de même type et de mêmes conditions.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 m/s.</source>
        <translation>Personne ne marche à %1 m/s.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 steps a minute.</source>
        <translation>Personne ne marche à %1 pas par minute.</translation>
    </message>
    <message>
        <source>Nobody walks with steps of %1 m.</source>
        <translation>Personne ne marche avec des pas de %1 m.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>spans</comment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>None measured</source>
        <translation>Aucune mesure</translation>
    </message>
    <message>
        <source>None of the file's %1 accelerometers is labelled as the lower back's, so none was read. To read one, choose it (--part).</source>
        <translation>Aucun des %1 accéléromètres du fichier n’est étiqueté comme lombaire : aucun n’a donc été lu. Pour en lire un, choisissez-le (--part).</translation>
    </message>
    <message>
        <source>None of the files, sheets or arrays in this file is a recording that gaitdesk reads.</source>
        <translation>Aucun des fichiers, feuilles ou tableaux de ce fichier n’est un enregistrement que gaitdesk sait lire.</translation>
    </message>
    <message>
        <source>None of the study's sessions could be compared.</source>
        <translation>Aucune séance de l’étude n’a pu être comparée.</translation>
    </message>
    <message>
        <source>None of the visit's trials came from a C3D file.</source>
        <translation>Aucun essai de la visite ne provient d’un fichier C3D.</translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>the band of healthy people</comment>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Normal band: %1. %2</source>
        <translation>Plage normale : %1. %2</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Courbes normales</translation>
    </message>
    <message>
        <source>Normal variation reaches %1, going by %2.</source>
        <translation>La variation normale atteint %1 ; source : %2.</translation>
    </message>
    <message>
        <source>Not all nine angles have a whole cycle without a gap.</source>
        <translation>Les neuf angles n’ont pas tous un cycle entier sans lacune.</translation>
    </message>
    <message>
        <source>Not compared: %1. %2</source>
        <translation>Sans comparaison : %1. %2</translation>
    </message>
    <message>
        <source>Not filed under a patient</source>
        <translation>Non rattachée à un patient</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Non jugé</translation>
    </message>
    <message>
        <source>Not judged: the reference was not looking</source>
        <translation>Non évalués : hors du champ de la référence</translation>
    </message>
    <message>
        <source>Not judged: the sensor was not recording</source>
        <translation>Non évalués : le capteur n’enregistrait pas</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Non placé</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Non vérifiée</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Non signé</translation>
    </message>
    <message>
        <source>Not worn</source>
        <translation>Non porté</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Note</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>Rien n’a été mesuré lors de cette visite.</translation>
    </message>
    <message>
        <source>Odd</source>
        <comment>harmonics</comment>
        <translation>Impaires</translation>
    </message>
    <message>
        <source>Of %1 stretches of walking, %2 are shown, evenly spread.</source>
        <translation>Sur %1 portions de marche, %2 sont présentées, régulièrement réparties.</translation>
    </message>
    <message>
        <source>Of each step</source>
        <translation>Pour chaque pas</translation>
    </message>
    <message>
        <source>Of each walk. Del Din 2016 leaves out 4, which miss its walkway.</source>
        <translation>De chaque séquence. Del Din 2016 en écarte 4, qui tombent hors de son tapis instrumenté.</translation>
    </message>
    <message>
        <source>Of two heel strikes that are closer, one is spurious. The papers' value.</source>
        <translation>De deux attaques du talon plus rapprochées, l’une est fausse. Valeur des articles.</translation>
    </message>
    <message>
        <source>Of two matches that are closer, the poorer is dropped. The paper's value.</source>
        <translation>De deux correspondances plus rapprochées, la moins bonne est rejetée. Valeur de l’article.</translation>
    </message>
    <message>
        <source>Of two maxima of V that are closer, the lower is dropped. Ours: the paper's 0.35 s as a share of its walkers' step.</source>
        <translation>De deux maxima de V plus rapprochés, le plus bas est rejeté. Notre choix : les 0,35 s de l’article, en proportion du pas de ses sujets.</translation>
    </message>
    <message>
        <source>Off medication</source>
        <translation>Sans traitement (OFF)</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Décalage (s)</translation>
    </message>
    <message>
        <source>Older adults who cannot stand in tandem for 10 s are at risk of falling (CDC STEADI).</source>
        <translation>Les personnes âgées qui ne tiennent pas 10 s en tandem risquent de chuter (CDC STEADI).</translation>
    </message>
    <message>
        <source>Older adults who take 12 s or more are at risk of falling (CDC STEADI).</source>
        <translation>Les personnes âgées qui mettent 12 s ou plus risquent de chuter (CDC STEADI).</translation>
    </message>
    <message>
        <source>On %1. Other visits keep their own.</source>
        <translation>Le %1. Les autres visites gardent les leurs.</translation>
    </message>
    <message>
        <source>On a treadmill, step length is this speed times step time, in place of an estimate.</source>
        <translation>Sur tapis roulant, la longueur du pas est cette vitesse multipliée par la durée du pas, au lieu d’une estimation.</translation>
    </message>
    <message>
        <source>On medication</source>
        <translation>Sous traitement (ON)</translation>
    </message>
    <message>
        <source>On the sensor (s)</source>
        <translation>Sur le capteur (s)</translation>
    </message>
    <message>
        <source>On “Go”, the person rises from a chair, walks 3 m at the usual pace, turns, walks back and sits down. Record 3 s of still sitting before and after.</source>
        <translation>Au signal « Partez », la personne se lève de la chaise, marche 3 m à son allure habituelle, fait demi-tour, revient et s’assoit. Enregistrez 3 s d’immobilité assise avant et après.</translation>
    </message>
    <message>
        <source>One leg</source>
        <translation>Sur un pied</translation>
    </message>
    <message>
        <source>One of the five parts that add up to the sensor's time.</source>
        <translation>L’une des cinq parties dont la somme est le temps du capteur.</translation>
    </message>
    <message>
        <source>One of the two has a warning that puts its values in doubt.</source>
        <translation>L’une des deux porte un avertissement qui rend ses valeurs douteuses.</translation>
    </message>
    <message>
        <source>One of the two has the same value in every case.</source>
        <translation>L’une des deux variables a la même valeur dans tous les cas.</translation>
    </message>
    <message>
        <source>One of the two lacks this characteristic.</source>
        <translation>Ce paramètre manque à l’un des deux.</translation>
    </message>
    <message>
        <source>One speed was given for all steps, so this only mirrors step time.</source>
        <translation>Une seule vitesse a été indiquée pour tous les pas : cette valeur ne fait donc que refléter la durée du pas.</translation>
    </message>
    <message>
        <source>One speed was given for all steps.</source>
        <translation>Une seule vitesse a été indiquée pour tous les pas.</translation>
    </message>
    <message>
        <source>One step in %1 is drawn.</source>
        <translation>Un pas sur %1 est tracé.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first rise on.</source>
        <translation>Seules %1 s ont été enregistrées à partir du premier lever.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first step on.</source>
        <translation>Seules %1 s ont été enregistrées à partir du premier pas.</translation>
    </message>
    <message>
        <source>Only cycles that begin on a clean plate contact count. With Plug-in Gait, positive moments are those of the extensors, plantar flexors and hip abductors.</source>
        <translation>Seuls comptent les cycles qui commencent par un contact net sur la plateforme. Avec Plug-in Gait, les moments positifs sont ceux des extenseurs, des fléchisseurs plantaires et des abducteurs de la hanche.</translation>
    </message>
    <message>
        <source>Only one group under one condition has this characteristic.</source>
        <translation>Un seul groupe, dans une seule condition, possède ce paramètre.</translation>
    </message>
    <message>
        <source>Only one heel has a marker, so the other foot has no heel strikes.</source>
        <translation>Un seul talon a un marqueur : l’autre pied n’a donc aucune attaque du talon.</translation>
    </message>
    <message>
        <source>Only one heel sensor is named.</source>
        <translation>Un seul capteur de talon est indiqué.</translation>
    </message>
    <message>
        <source>Only steps that both systems have count. Turns and other excluded spans are left out of both.</source>
        <translation>Seuls comptent les pas communs aux deux systèmes. Les virages et autres plages exclues sont écartés pour les deux.</translation>
    </message>
    <message>
        <source>Open TotalAcceleration.csv or Accelerometer.csv, or the whole zip file.</source>
        <translation>Ouvrez TotalAcceleration.csv ou Accelerometer.csv, ou le fichier zip entier.</translation>
    </message>
    <message>
        <source>Open a gaitdesk database as a lab (--db). For an ActiGraph .agd file, open its .gt3x file.</source>
        <translation>Ouvrez une base de données gaitdesk en tant que laboratoire (--db). Pour un fichier ActiGraph .agd, ouvrez son fichier .gt3x.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program and save it again.</source>
        <translation>Ouvrez-le dans un tableur et enregistrez-le de nouveau.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program, and save it as xlsx or CSV.</source>
        <translation>Ouvrez-le dans un tableur, et enregistrez-le en xlsx ou CSV.</translation>
    </message>
    <message>
        <source>Open the .bin file instead.</source>
        <translation>Ouvrez plutôt le fichier .bin.</translation>
    </message>
    <message>
        <source>Open the .bin file, or convert it without epochs.</source>
        <translation>Ouvrez le fichier .bin, ou convertissez-le sans époques.</translation>
    </message>
    <message>
        <source>Open the .gt3x file, or export the raw data from ActiLife.</source>
        <translation>Ouvrez le fichier .gt3x, ou exportez les données brutes d’ActiLife.</translation>
    </message>
    <message>
        <source>Open the accelerometer's file, whose columns are in g.</source>
        <translation>Ouvrez le fichier de l’accéléromètre, dont les colonnes sont en g.</translation>
    </message>
    <message>
        <source>Open the database with the newest version of gaitdesk.</source>
        <translation>Ouvrez la base de données avec la dernière version de gaitdesk.</translation>
    </message>
    <message>
        <source>Open the file beside it whose name ends in _motion.tsv.</source>
        <translation>Ouvrez le fichier voisin dont le nom se termine par _motion.tsv.</translation>
    </message>
    <message>
        <source>Open the recording that the device or its software made.</source>
        <translation>Ouvrez l’enregistrement produit par l’appareil ou par son logiciel.</translation>
    </message>
    <message>
        <source>Open the synthetic demo patient.</source>
        <translation>Ouvrir le patient synthétique de démonstration.</translation>
    </message>
    <message>
        <source>Open the trial's file of 3D data.</source>
        <translation>Ouvrez le fichier de données 3D de l’essai.</translation>
    </message>
    <message>
        <source>Open the trial's marker file (TRC), or say what its columns are (--name).</source>
        <translation>Ouvrez le fichier de marqueurs (TRC) de l’essai, ou indiquez le sens des colonnes (--name).</translation>
    </message>
    <message>
        <source>Opens the window, and in it these recordings or folders.</source>
        <translation>Ouvre la fenêtre, et y ouvre ces enregistrements ou dossiers.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>measures</comment>
        <translation>Autres</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Other activity</source>
        <translation>Autre activité</translation>
    </message>
    <message>
        <source>Other estimates of step length and speed</source>
        <translation>Autres estimations de la longueur du pas et de la vitesse</translation>
    </message>
    <message>
        <source>Other lab settings: the name, the logo, the paper or the reference values.</source>
        <translation>D’autres réglages du laboratoire : le nom, le logo, le format du papier ou les valeurs de référence.</translation>
    </message>
    <message>
        <source>Other offsets (s)</source>
        <translation>Autres décalages (s)</translation>
    </message>
    <message>
        <source>Other than on %2: %1.</source>
        <translation>Différent du %2 : %1.</translation>
    </message>
    <message>
        <source>Other, left</source>
        <translation>Autre, gauche</translation>
    </message>
    <message>
        <source>Other, right</source>
        <translation>Autre, droite</translation>
    </message>
    <message>
        <source>Our rule reads each step's side from the sway of the trunk. Under the paper's rule one missed step swaps all that follow, or there are no sides.</source>
        <translation>Notre règle déduit le côté de chaque pas du balancement du tronc. Avec la règle de l’article, un pas manqué inverse tous les suivants, ou bien il n’y a pas de côtés.</translation>
    </message>
    <message>
        <source>Ours: lower peaks are taken for standing. Lower it if weak steps are missed; at 0 every peak counts, as in the paper, whose walks held no standing.</source>
        <translation>Notre choix : les pics plus bas sont attribués à la station debout. Abaissez ce seuil si des pas faibles sont manqués ; à 0, tout pic compte, comme dans l’article, dont les séquences étaient sans station debout.</translation>
    </message>
    <message>
        <source>Outcomes of the week</source>
        <translation>Résultats de la semaine</translation>
    </message>
    <message>
        <source>Outlying step time</source>
        <translation>Durée du pas atypique</translation>
    </message>
    <message>
        <source>Outlying toe-off</source>
        <translation>Décollement atypique</translation>
    </message>
    <message>
        <source>Outside the pass</source>
        <translation>Hors du passage</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Global</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Part of this session is damaged in the database.</source>
        <translation>Une partie de cette séance est endommagée dans la base de données.</translation>
    </message>
    <message>
        <source>Parts of the test</source>
        <translation>Parties du test</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Passage</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>ID patient</translation>
    </message>
    <message>
        <source>Patient file</source>
        <translation>Fichier patient</translation>
    </message>
    <message>
        <source>Pause</source>
        <comment>a part of a walk</comment>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Peak speed of the turn</source>
        <translation>Vitesse maximale du virage</translation>
    </message>
    <message>
        <source>Peak turning speed</source>
        <translation>Vitesse de rotation maximale</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Pics</translation>
    </message>
    <message>
        <source>Peaks of AP</source>
        <translation>Pics de AP</translation>
    </message>
    <message>
        <source>Pelv. obl.</source>
        <translation>Obl. bassin</translation>
    </message>
    <message>
        <source>Pelv. rot.</source>
        <translation>Rot. bassin</translation>
    </message>
    <message>
        <source>Pelv. tilt</source>
        <translation>Vers. bassin</translation>
    </message>
    <message>
        <source>Pelvic obliquity</source>
        <translation>Obliquité du bassin</translation>
    </message>
    <message>
        <source>Pelvic rotation</source>
        <translation>Rotation du bassin</translation>
    </message>
    <message>
        <source>Pelvic tilt</source>
        <translation>Version du bassin</translation>
    </message>
    <message>
        <source>Pelvis angles</source>
        <translation>Angles du bassin</translation>
    </message>
    <message>
        <source>Pelvis markers</source>
        <translation>Marqueurs du bassin</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personnes</translation>
    </message>
    <message>
        <source>People and heel strikes</source>
        <translation>Personnes et attaques du talon</translation>
    </message>
    <message>
        <source>Perhaps outside normal, but from too few steps: %1.</source>
        <translation>Peut-être hors de la normale, mais sur trop peu de pas : %1.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Personne</translation>
    </message>
    <message>
        <source>Phase to check</source>
        <translation>Phase à vérifier</translation>
    </message>
    <message>
        <source>Phases of the stride</source>
        <translation>Phases du cycle</translation>
    </message>
    <message>
        <source>Pictures of the tests</source>
        <translation>Figures des tests</translation>
    </message>
    <message>
        <source>Place along the mat</source>
        <translation>Position le long du tapis</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Placé</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Placement</translation>
    </message>
    <message>
        <source>Plain pendulum</source>
        <translation>Pendule non corrigé</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>Plateforme %1</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Plots: %1</source>
        <translation>Graphiques : %1</translation>
    </message>
    <message>
        <source>Positive is forward tilt, that side up, flexion, adduction, inversion and inward rotation.</source>
        <translation>Sont positives l’antéversion, l’élévation de ce côté, la flexion, l’adduction, l’inversion et la rotation interne.</translation>
    </message>
    <message>
        <source>Precision (%)</source>
        <translation>Valeur prédictive positive (%)</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Logiciel</translation>
    </message>
    <message>
        <source>Pseudonymised: the ID and the file name are made up, the dates are moved, and free text is left out.</source>
        <translation>Pseudonymisé : l’identifiant et le nom du fichier sont fictifs, les dates sont décalées et le texte libre est omis.</translation>
    </message>
    <message>
        <source>Purging erases “%1” from the database for good. It cannot be undone.</source>
        <translation>La purge efface définitivement « %1 » de la base de données. Elle est irréversible.</translation>
    </message>
    <message>
        <source>Put it back, or import it again.</source>
        <translation>Remettez-le en place, ou importez-le de nouveau.</translation>
    </message>
    <message>
        <source>Put it in the same folder, or choose the columns by number (on the command line, --columns X,Y,Z).</source>
        <translation>Placez-le dans le même dossier, ou choisissez les colonnes par numéro (en ligne de commande, --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Parabole</translation>
    </message>
    <message>
        <source>Quiet standing</source>
        <translation>Station debout immobile</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right, one letter</comment>
        <translation>D</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Appréciation</translation>
    </message>
    <message>
        <source>Ratio of closed to open eyes</source>
        <translation>Rapport yeux fermés sur yeux ouverts</translation>
    </message>
    <message>
        <source>Reading stopped: %1.</source>
        <translation>La lecture s’est interrompue : %1.</translation>
    </message>
    <message>
        <source>Reconstruct the markers in the capture program, and export the trial again.</source>
        <translation>Reconstruisez les marqueurs dans le logiciel de capture, puis exportez de nouveau l’essai.</translation>
    </message>
    <message>
        <source>Record with the g-force meter.</source>
        <translation>Enregistrez avec l’outil de mesure de la force g (g-Force Meter).</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Enregistré le</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Recordings in which a detector is compared with itself: %1. Their perfect agreement says nothing about its accuracy.</source>
        <translation>Enregistrements où un détecteur est comparé à lui-même : %1. Leur concordance parfaite ne dit rien de sa précision.</translation>
    </message>
    <message>
        <source>Recordings: %1.</source>
        <translation>Enregistrements : %1.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Reference method</source>
        <translation>Méthode de la référence</translation>
    </message>
    <message>
        <source>Reference's method</source>
        <translation>Méthode de la référence</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Référence : %1</translation>
    </message>
    <message>
        <source>Reference: %1. Source: %2. %3</source>
        <translation>Référence : %1. Source : %2. %3</translation>
    </message>
    <message>
        <source>Regularity and symmetry</source>
        <translation>Régularité et symétrie</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>Remove a phase: %1</source>
        <translation>Retirer une phase : %1</translation>
    </message>
    <message>
        <source>Remove one of the two lines.</source>
        <translation>Supprimez l’une des deux lignes.</translation>
    </message>
    <message>
        <source>Remove the extra heel strike</source>
        <translation>Retirer l’attaque du talon en trop</translation>
    </message>
    <message>
        <source>Remove the extra toe-off</source>
        <translation>Retirer le décollement des orteils en trop</translation>
    </message>
    <message>
        <source>Remove the phase</source>
        <translation>Retirer la phase</translation>
    </message>
    <message>
        <source>Remove the video “%1”</source>
        <translation>Retirer la vidéo « %1 »</translation>
    </message>
    <message>
        <source>Removes spikes. The paper's five samples at 100 Hz.</source>
        <translation>Élimine les pics parasites. Les cinq échantillons à 100 Hz de l’article.</translation>
    </message>
    <message>
        <source>Report %1 is damaged.</source>
        <translation>Le rapport %1 est endommagé.</translation>
    </message>
    <message>
        <source>Resolution of that cadence</source>
        <translation>Résolution de cette cadence</translation>
    </message>
    <message>
        <source>Resolution of that step length</source>
        <translation>Résolution de cette longueur du pas</translation>
    </message>
    <message>
        <source>Restore a backup, in the File menu or with “gaitdesk db restore”.</source>
        <translation>Restaurez une sauvegarde, depuis le menu Fichier ou avec « gaitdesk db restore ».</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Repos</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2</source>
        <translation>Vérifiée par %1 le %2</translation>
    </message>
    <message>
        <source>Reviewed on %1</source>
        <translation>Vérifiée le %1</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>side of the body</comment>
        <translation>Droit</translation>
    </message>
    <message>
        <source>Right foot</source>
        <translation>Pied droit</translation>
    </message>
    <message>
        <source>Right foot on the mat</source>
        <translation>Pied droit sur le tapis</translation>
    </message>
    <message>
        <source>Right heel</source>
        <translation>Talon droit</translation>
    </message>
    <message>
        <source>Right heel strike</source>
        <translation>Attaque du talon droit</translation>
    </message>
    <message>
        <source>Right heel, total acceleration</source>
        <translation>Talon droit, accélération totale</translation>
    </message>
    <message>
        <source>Right heel: %1</source>
        <translation>Talon droit : %1</translation>
    </message>
    <message>
        <source>Right side in &amp;green</source>
        <translation>Côté &amp;droit en vert</translation>
    </message>
    <message>
        <source>Right toe-off</source>
        <translation>Décollement des orteils droits</translation>
    </message>
    <message>
        <source>Rise</source>
        <comment>from a chair</comment>
        <translation>Lever</translation>
    </message>
    <message>
        <source>Rises a day</source>
        <translation>Levers par jour</translation>
    </message>
    <message>
        <source>Rises counted</source>
        <translation>Levers comptés</translation>
    </message>
    <message>
        <source>Rises found</source>
        <translation>Levers trouvés</translation>
    </message>
    <message>
        <source>Rises found: %1.</source>
        <translation>Levers trouvés : %1.</translation>
    </message>
    <message>
        <source>Rises in 30 s</source>
        <translation>Levers en 30 s</translation>
    </message>
    <message>
        <source>Rising from a chair</source>
        <translation>Lever de chaise</translation>
    </message>
    <message>
        <source>Rising or sitting down</source>
        <translation>Lever ou assise</translation>
    </message>
    <message>
        <source>Root mean square of acceleration</source>
        <translation>Valeur efficace (RMS) de l’accélération</translation>
    </message>
    <message>
        <source>Rows are missing (%1 in all, the first before line %2). They are left as gaps.</source>
        <translation>Des lignes manquent (%1 en tout, la première avant la ligne %2). Elles sont traitées comme des lacunes.</translation>
    </message>
    <message>
        <source>Rows left out because they cannot be read: %1. The first is line %2. %3</source>
        <translation>Lignes écartées parce qu’elles sont illisibles : %1. La première est la ligne %2. %3</translation>
    </message>
    <message>
        <source>Rows left out because they repeat an event: %1.</source>
        <translation>Lignes écartées parce qu’elles répètent un événement : %1.</translation>
    </message>
    <message>
        <source>Rows with cells that cannot be read (%1 in all, the first in line %2) are left as gaps there.</source>
        <translation>Des lignes ont des cellules illisibles (%1 en tout, la première à la ligne %2), qui sont traitées comme des lacunes.</translation>
    </message>
    <message>
        <source>Run the installer again, or export the recording as CSV.</source>
        <translation>Relancez le programme d’installation, ou exportez l’enregistrement en CSV.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Course</translation>
    </message>
    <message>
        <source>SD %1</source>
        <translation>ET %1</translation>
    </message>
    <message>
        <source>SD of the difference</source>
        <translation>ET de la différence</translation>
    </message>
    <message>
        <source>Same side twice</source>
        <translation>Deux fois le même côté</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Samples left out because a value is missing: %1.</source>
        <translation>Échantillons écartés parce qu’une valeur manque : %1.</translation>
    </message>
    <message>
        <source>Samples left out because their times are out of order: %1.</source>
        <translation>Échantillons écartés parce que leurs temps ne sont pas dans l’ordre : %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are all zeros, which marks missing data: %1.</source>
        <translation>Échantillons écartés parce qu’ils sont entièrement nuls, ce qui signale des données manquantes : %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are damaged or have no time: %1.</source>
        <translation>Échantillons écartés parce qu’ils sont endommagés ou non horodatés : %1.</translation>
    </message>
    <message>
        <source>Samples left out because they repeat a time: %1 of %2.</source>
        <translation>Échantillons écartés parce qu’ils répètent un horodatage : %1 sur %2.</translation>
    </message>
    <message>
        <source>Samples lost and filled in from their neighbours: %1 of %2.</source>
        <translation>Échantillons perdus et reconstitués d’après leurs voisins : %1 sur %2.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they are all zeros: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Échantillons tenus pour perdus car entièrement nuls : %1 sur %2. Les pertes courtes sont comblées d’après leurs voisins, les plus longues sont des lacunes.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they repeat the one before during movement: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Échantillons tenus pour perdus car ils répètent le précédent pendant le mouvement : %1 sur %2. Les pertes courtes sont comblées d’après leurs voisins, les plus longues sont des lacunes.</translation>
    </message>
    <message>
        <source>Samples with no gyroscope value: %1. The value before each was kept.</source>
        <translation>Échantillons sans valeur de gyroscope : %1. Pour chacun, la valeur précédente a été reprise.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save a table as CSV or xlsx, or open the recording itself.</source>
        <translation>Enregistrez un tableau en CSV ou xlsx, ou ouvrez l’enregistrement lui-même.</translation>
    </message>
    <message>
        <source>Save fewer trials in each file.</source>
        <translation>Enregistrez moins d’essais par fichier.</translation>
    </message>
    <message>
        <source>Save it again with gzip or no compression.</source>
        <translation>Enregistrez-le de nouveau avec gzip ou sans compression.</translation>
    </message>
    <message>
        <source>Save the acceleration as a matrix of three columns, or as CSV.</source>
        <translation>Enregistrez l’accélération sous forme de matrice à trois colonnes, ou en CSV.</translation>
    </message>
    <message>
        <source>Save the rows of the lower back's sensor as a file of their own.</source>
        <translation>Enregistrez les lignes du capteur lombaire dans un fichier à part.</translation>
    </message>
    <message>
        <source>Save the sheet as CSV.</source>
        <translation>Enregistrez la feuille en CSV.</translation>
    </message>
    <message>
        <source>Save the table as CSV or xlsx.</source>
        <translation>Enregistrez le tableau en CSV ou xlsx.</translation>
    </message>
    <message>
        <source>Save the table as xlsx or CSV, without a password.</source>
        <translation>Enregistrez le tableau en xlsx ou CSV, sans mot de passe.</translation>
    </message>
    <message>
        <source>Save the time and the acceleration alone, or as CSV.</source>
        <translation>Enregistrez seulement le temps et l’accélération, ou enregistrez en CSV.</translation>
    </message>
    <message>
        <source>Say what the names in the file mean</source>
        <translation>Indiquer le sens des noms du fichier</translation>
    </message>
    <message>
        <source>Say which markers they are; on the command line, with --marker ROLE=LABEL for left_heel, right_heel, left_toe, right_toe and pelvis.</source>
        <translation>Indiquez de quels marqueurs il s’agit ; en ligne de commande, avec --marker ROLE=LABEL pour left_heel, right_heel, left_toe, right_toe et pelvis.</translation>
    </message>
    <message>
        <source>Scaling exponent of stride time</source>
        <translation>Exposant d’échelle de la durée du cycle</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Second derivative</source>
        <translation>Dérivée seconde</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Seconde référence</translation>
    </message>
    <message>
        <source>Second wavelet derivative: toe-offs at its minima</source>
        <translation>Dérivée seconde par ondelette : décollements des orteils à ses minima</translation>
    </message>
    <message>
        <source>Semi-tandem</source>
        <translation>Semi-tandem</translation>
    </message>
    <message>
        <source>Sensitivity (%)</source>
        <translation>Sensibilité (%)</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Capteur</translation>
    </message>
    <message>
        <source>Sensor height</source>
        <translation>Hauteur du capteur</translation>
    </message>
    <message>
        <source>Sensor time = offset + reference time × (1 + drift).</source>
        <translation>Temps du capteur = décalage + temps de la référence × (1 + dérive).</translation>
    </message>
    <message>
        <source>Sensor − reference</source>
        <translation>Capteur − référence</translation>
    </message>
    <message>
        <source>Sensor − reference (95 % CI)</source>
        <translation>Capteur − référence (IC 95 %)</translation>
    </message>
    <message>
        <source>Sensor − reference (ms)</source>
        <translation>Capteur − référence (ms)</translation>
    </message>
    <message>
        <source>Sensor's method</source>
        <translation>Méthode du capteur</translation>
    </message>
    <message>
        <source>Sensor: %1</source>
        <translation>Capteur : %1</translation>
    </message>
    <message>
        <source>Sensors on the feet measure strides, and not single steps.</source>
        <translation>Les capteurs des pieds mesurent des cycles, et non des pas isolés.</translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation>Séance %1</translation>
    </message>
    <message>
        <source>Session %1: %2</source>
        <translation>Séance %1 : %2</translation>
    </message>
    <message>
        <source>Sessions of “%1” added: %2. Brought up to date: %3. Already there: %4.</source>
        <translation>Séances de « %1 » ajoutées : %2. Mises à jour : %3. Déjà présentes : %4.</translation>
    </message>
    <message>
        <source>Sessions that are erased with the patient: %1.</source>
        <translation>Séances effacées avec le patient : %1.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Réglages des mesures</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexe</translation>
    </message>
    <message>
        <source>Share of the clinic's</source>
        <translation>Part de la valeur en clinique</translation>
    </message>
    <message>
        <source>Shared clock</source>
        <translation>Horloge commune</translation>
    </message>
    <message>
        <source>Shorter runs of heel strikes are not counted as walking. The default is ours.</source>
        <translation>Les suites d’attaques du talon plus courtes ne comptent pas comme de la marche. La valeur par défaut est la nôtre.</translation>
    </message>
    <message>
        <source>Shortest step</source>
        <translation>Durée minimale du pas</translation>
    </message>
    <message>
        <source>Shortest swing</source>
        <translation>Oscillation minimale</translation>
    </message>
    <message>
        <source>Showing video takes the FFmpeg libraries, which this gaitdesk does not have.</source>
        <translation>L’affichage des vidéos demande les bibliothèques FFmpeg, dont ce gaitdesk ne dispose pas.</translation>
    </message>
    <message>
        <source>Side agreement (%)</source>
        <translation>Concordance des côtés (%)</translation>
    </message>
    <message>
        <source>Side not known</source>
        <translation>Côté inconnu</translation>
    </message>
    <message>
        <source>Sign the visit of %1</source>
        <translation>Signer la visite du %1</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signature</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <translation>Signé par %1 le %2</translation>
    </message>
    <message>
        <source>Signed on %1</source>
        <translation>Signé le %1</translation>
    </message>
    <message>
        <source>Signed report %1 is damaged.</source>
        <translation>Le rapport signé %1 est endommagé.</translation>
    </message>
    <message>
        <source>Single support</source>
        <translation>Simple appui</translation>
    </message>
    <message>
        <source>Single support is the time in a stride that this foot alone is on the ground.</source>
        <translation>Le simple appui est le temps du cycle pendant lequel seul ce pied est au sol.</translation>
    </message>
    <message>
        <source>Sitting down</source>
        <translation>Assise</translation>
    </message>
    <message>
        <source>Sitting, standing or walking a day</source>
        <translation>Temps assis, debout ou en marche par jour</translation>
    </message>
    <message>
        <source>Six-minute walk</source>
        <translation>Test de marche de six minutes</translation>
    </message>
    <message>
        <source>Sixty seconds divided by the mean step time.</source>
        <translation>Soixante secondes divisées par la durée moyenne du pas.</translation>
    </message>
    <message>
        <source>Size of the slope</source>
        <translation>Valeur absolue de la pente</translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation>Pente %1</translation>
    </message>
    <message>
        <source>Slope of V (m/s³)</source>
        <translation>Pente de V (m/s³)</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Allure lente</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Ralentissement</translation>
    </message>
    <message>
        <source>Smallest turn</source>
        <translation>Virage minimal</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Lissage</translation>
    </message>
    <message>
        <source>Some footfalls (%1) have a Real Foot Flag of 0 and may be a cane or a partial print. They were kept: delete those that are not steps.</source>
        <translation>Certaines empreintes (%1) ont un Real Foot Flag à 0 et peuvent être une canne ou une empreinte partielle. Elles ont été conservées : supprimez celles qui ne correspondent à aucun pas.</translation>
    </message>
    <message>
        <source>Some moments and powers are left out, as they are too small or too large for walking. Check that the model was given the plate and the body mass.</source>
        <translation>Certains moments et puissances sont exclus, car trop faibles ou trop élevés pour la marche. Vérifiez que le modèle a reçu la plateforme et le poids du corps.</translation>
    </message>
    <message>
        <source>Some of this looks like stairs, running or another activity, and is left out of the measures. If it was level walking, delete those phases.</source>
        <translation>Une partie ressemble à un escalier, à de la course ou à une autre activité, et est exclue des mesures. S’il s’agissait de marche à plat, supprimez ces phases.</translation>
    </message>
    <message>
        <source>Some starts or ends of a load (%1) were left out, as the foot was not cleanly on one plate.</source>
        <translation>Certains débuts ou fins de charge (%1) ont été écartés, car le pied n’était pas nettement sur une seule plateforme.</translation>
    </message>
    <message>
        <source>Someone else has brought this record back, or has purged it already.</source>
        <translation>Quelqu’un d’autre a récupéré cet élément, ou l’a déjà purgé.</translation>
    </message>
    <message>
        <source>Someone else has changed this meanwhile, so your change has not been stored.</source>
        <translation>Quelqu’un d’autre a modifié ceci entre-temps ; votre modification n’a donc pas été enregistrée.</translation>
    </message>
    <message>
        <source>Someone else has changed this session since you opened it, so your last change was not stored.</source>
        <translation>Quelqu’un d’autre a modifié cette séance depuis que vous l’avez ouverte : votre dernière modification n’a donc pas été enregistrée.</translation>
    </message>
    <message>
        <source>Someone else has moved a pass of this reference, so your last change was not stored.</source>
        <translation>Quelqu’un d’autre a déplacé un passage de cette référence ; votre dernière modification n’a donc pas été enregistrée.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Source file</source>
        <translation>Fichier source</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Source : %1</translation>
    </message>
    <message>
        <source>Spans left out</source>
        <translation>Plages écartées</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Vitesse (m/s)</translation>
    </message>
    <message>
        <source>Speed in short walks</source>
        <translation>Vitesse sur de courts trajets</translation>
    </message>
    <message>
        <source>Speed over 10 m</source>
        <translation>Vitesse sur 10 m</translation>
    </message>
    <message>
        <source>Speeding up and slowing down are not steady walking. The default is ours.</source>
        <translation>L’accélération et le ralentissement ne sont pas de la marche stabilisée. La valeur par défaut est la nôtre.</translation>
    </message>
    <message>
        <source>Split %1 at %2</source>
        <translation>Scinder %1 à %2</translation>
    </message>
    <message>
        <source>Stage 3: heel strikes from the slope of AP</source>
        <translation>Étape 3 : attaques du talon d’après la pente de AP</translation>
    </message>
    <message>
        <source>Stages 1 and 2: maxima of V, and toe-offs at the minima after them</source>
        <translation>Étapes 1 et 2 : maxima de V, et décollements des orteils aux minima qui les suivent</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Escalier</translation>
    </message>
    <message>
        <source>Stairs and running count as steps, but not toward speed and rhythm. Intervals show how the days differ; only those with a star include the method's error.</source>
        <translation>Les escaliers et la course comptent comme des pas, mais pas pour la vitesse ni le rythme. Les intervalles montrent les écarts entre les jours ; seuls ceux marqués d’une étoile incluent l’erreur de la méthode.</translation>
    </message>
    <message>
        <source>Stance %1 of %2 s</source>
        <translation>Appui %1 de %2 s</translation>
    </message>
    <message>
        <source>Stance lasts from a heel strike to the same foot's toe-off.</source>
        <translation>La phase d’appui va de l’attaque du talon au décollement des orteils du même pied.</translation>
    </message>
    <message>
        <source>Stance time</source>
        <translation>Durée d’appui</translation>
    </message>
    <message>
        <source>Standard deviation of acceleration</source>
        <translation>Écart type de l’accélération</translation>
    </message>
    <message>
        <source>Standing balance</source>
        <translation>Équilibre debout</translation>
    </message>
    <message>
        <source>Standing does not show which way the sensor faces. State its axes to get this.</source>
        <translation>La station debout ne révèle pas l’orientation du capteur. Indiquez ses axes pour obtenir cette mesure.</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>a part of a walk</comment>
        <translation>Démarrage</translation>
    </message>
    <message>
        <source>State the rate; on the command line, with --rate.</source>
        <translation>Indiquez la fréquence ; en ligne de commande, avec --rate.</translation>
    </message>
    <message>
        <source>State the sampling rate (on the command line, --rate HZ).</source>
        <translation>Indiquez la fréquence d’échantillonnage (en ligne de commande, --rate HZ).</translation>
    </message>
    <message>
        <source>State the unit or the value of 1 g (on the command line, --units g, --units ms2 or --scale N).</source>
        <translation>Indiquez l’unité ou la valeur de 1 g (en ligne de commande, --units g, --units ms2 ou --scale N).</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Steepest AP</source>
        <translation>Pente maximale de AP</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Pas à pas</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Nombre de pas</translation>
    </message>
    <message>
        <source>Step length</source>
        <translation>Longueur du pas</translation>
    </message>
    <message>
        <source>Step length comes from the feet's positions, a given speed or the trunk's movement.</source>
        <translation>La longueur du pas provient de la position des pieds, d’une vitesse indiquée ou du mouvement du tronc.</translation>
    </message>
    <message>
        <source>Step length correction</source>
        <translation>Correction de la longueur du pas</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Numéro du pas</translation>
    </message>
    <message>
        <source>Step regularity %1</source>
        <translation>Régularité du pas %1</translation>
    </message>
    <message>
        <source>Step regularity over stride regularity, which is %1 in symmetric gait.</source>
        <translation>La régularité du pas divisée par celle du cycle, qui vaut %1 pour une marche symétrique.</translation>
    </message>
    <message>
        <source>Step speed</source>
        <translation>Vitesse du pas</translation>
    </message>
    <message>
        <source>Step symmetry %1</source>
        <translation>Symétrie du pas %1</translation>
    </message>
    <message>
        <source>Step time</source>
        <translation>Durée du pas</translation>
    </message>
    <message>
        <source>Step time (ms)</source>
        <translation>Durée du pas (ms)</translation>
    </message>
    <message>
        <source>Step time variability</source>
        <translation>Variabilité de la durée du pas</translation>
    </message>
    <message>
        <source>Step time, Bland-Altman</source>
        <translation>Durée du pas, Bland-Altman</translation>
    </message>
    <message>
        <source>Step time, s</source>
        <translation>Durée du pas, s</translation>
    </message>
    <message>
        <source>Step time, step by step</source>
        <translation>Durée du pas, pas à pas</translation>
    </message>
    <message>
        <source>Step width</source>
        <translation>Largeur du pas</translation>
    </message>
    <message>
        <source>Step width is the sideways distance between the heels, where their positions were measured.</source>
        <translation>La largeur du pas est la distance latérale entre les talons, lorsque leur position a été mesurée.</translation>
    </message>
    <message>
        <source>Step-time error (%)</source>
        <translation>Erreur, durée du pas (%)</translation>
    </message>
    <message>
        <source>Step-time error (ms)</source>
        <translation>Erreur, durée du pas (ms)</translation>
    </message>
    <message>
        <source>Step-time error: %1 ms.</source>
        <translation>Erreur sur la durée du pas : %1 ms.</translation>
    </message>
    <message>
        <source>Step: %1</source>
        <translation>Pas : %1</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Steps a day</source>
        <translation>Pas par jour</translation>
    </message>
    <message>
        <source>Steps behind this value: %1</source>
        <translation>Nombre de pas pour cette valeur : %1</translation>
    </message>
    <message>
        <source>Steps between passes</source>
        <translation>Nombre de pas entre passages</translation>
    </message>
    <message>
        <source>Steps counted: %1 by the sensor, %2 on video.</source>
        <translation>Nombre de pas : %1 selon le capteur, %2 sur la vidéo.</translation>
    </message>
    <message>
        <source>Steps in a pass</source>
        <translation>Nombre de pas par passage</translation>
    </message>
    <message>
        <source>Steps in a turn</source>
        <translation>Pas par virage</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures, as the papers measured straight walking only. Walks that you give are used whole.</source>
        <translation>Les pas d’un virage sont marqués et écartés des mesures, car les articles n’ont mesuré que la marche en ligne droite. Les séquences que vous indiquez sont utilisées en entier.</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures. The default is ours.</source>
        <translation>Les pas d’un virage sont marqués et écartés des mesures. La valeur par défaut est la nôtre.</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Pas par heure</translation>
    </message>
    <message>
        <source>Steps left out at each start and stop</source>
        <translation>Nombre de pas écartés par démarrage et arrêt</translation>
    </message>
    <message>
        <source>Steps measured: %1.</source>
        <translation>Pas mesurés : %1.</translation>
    </message>
    <message>
        <source>Steps of %1 m are too long for so slow a cadence.</source>
        <translation>Des pas de %1 m sont trop longs pour une cadence aussi lente.</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a part of a walk</comment>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Stored events with unknown labels were not read: %1. If they are heel strikes or toe-offs, say so under “Names in the file” (--name).</source>
        <translation>Des événements aux étiquettes inconnues n’ont pas été lus : %1. S’il s’agit d’attaques du talon ou de décollements des orteils, indiquez-le dans « Noms du fichier » (--name).</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>Longueur du cycle</translation>
    </message>
    <message>
        <source>Stride length is the way that a foot goes from a heel strike to its next.</source>
        <translation>La longueur du cycle est le trajet d’un pied d’une attaque du talon à la suivante.</translation>
    </message>
    <message>
        <source>Stride regularity %1</source>
        <translation>Régularité du cycle %1</translation>
    </message>
    <message>
        <source>Stride series</source>
        <translation>Série des cycles</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>Durée du cycle</translation>
    </message>
    <message>
        <source>Stride time (s)</source>
        <translation>Durée du cycle (s)</translation>
    </message>
    <message>
        <source>Stride time from toe-offs</source>
        <translation>Durée du cycle d’après les décollements</translation>
    </message>
    <message>
        <source>Stride time variation</source>
        <translation>Variation de la durée du cycle</translation>
    </message>
    <message>
        <source>Stride time variation from toe-offs</source>
        <translation>Variation de la durée du cycle d’après les décollements</translation>
    </message>
    <message>
        <source>Stride: %1</source>
        <translation>Cycle : %1</translation>
    </message>
    <message>
        <source>Strides compared where the reference lost a heel strike: %1.</source>
        <translation>Cycles comparés là où la référence a perdu une attaque du talon : %1.</translation>
    </message>
    <message>
        <source>Stumble</source>
        <comment>a part of a walk</comment>
        <translation>Trébuchement</translation>
    </message>
    <message>
        <source>Summer time begins or ends during the recording, going by the time zone %1. Its days follow that change.</source>
        <translation>D’après le fuseau horaire %1, l’heure d’été commence ou finit pendant l’enregistrement. Ses jours suivent ce changement.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Surface</translation>
    </message>
    <message>
        <source>Swap side: %1</source>
        <translation>Inverser le côté : %1</translation>
    </message>
    <message>
        <source>Sway (RMS)</source>
        <translation>Oscillation (RMS)</translation>
    </message>
    <message>
        <source>Sway area (95 % ellipse)</source>
        <translation>Surface d’oscillation (ellipse à 95 %)</translation>
    </message>
    <message>
        <source>Sway forward and back</source>
        <translation>Oscillation d’avant en arrière</translation>
    </message>
    <message>
        <source>Sway frequency</source>
        <translation>Fréquence d’oscillation</translation>
    </message>
    <message>
        <source>Sway from side to side</source>
        <translation>Oscillation latérale</translation>
    </message>
    <message>
        <source>Sway jerk</source>
        <translation>Jerk d’oscillation</translation>
    </message>
    <message>
        <source>Sway path</source>
        <translation>Trajet d’oscillation</translation>
    </message>
    <message>
        <source>Swing</source>
        <comment>phase of the stride</comment>
        <translation>Oscillation</translation>
    </message>
    <message>
        <source>Swing is the time in a stride that the foot is off the ground.</source>
        <translation>La phase oscillante est le temps du cycle pendant lequel le pied ne touche pas le sol.</translation>
    </message>
    <message>
        <source>Swing time</source>
        <translation>Durée d’oscillation</translation>
    </message>
    <message>
        <source>Synthetic demo patient</source>
        <translation>Patient synthétique de démonstration</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>Take over the corrections of trial %1</source>
        <translation>Reprendre les corrections de l’essai %1</translation>
    </message>
    <message>
        <source>Tandem</source>
        <translation>Tandem</translation>
    </message>
    <message>
        <source>Template (Micó-Amigo 2016)</source>
        <translation>Gabarit (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Tests of each</source>
        <translation>Tests par personne</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Étude test-retest</translation>
    </message>
    <message>
        <source>That is about as fast as the slowest healthy people walk.</source>
        <translation>C’est à peu près la vitesse des personnes en bonne santé les plus lentes.</translation>
    </message>
    <message>
        <source>That is slower than most healthy people walk.</source>
        <translation>C’est plus lent que la plupart des personnes en bonne santé.</translation>
    </message>
    <message>
        <source>That is within the range of healthy people.</source>
        <translation>C’est dans la plage des personnes en bonne santé.</translation>
    </message>
    <message>
        <source>The C3D file does not say how its numbers are written.</source>
        <translation>Le fichier C3D n’indique pas comment ses nombres sont codés.</translation>
    </message>
    <message>
        <source>The C3D file ends before its frames.</source>
        <translation>Le fichier C3D se termine avant ses images.</translation>
    </message>
    <message>
        <source>The C3D file ends before its parameters.</source>
        <translation>Le fichier C3D se termine avant ses paramètres.</translation>
    </message>
    <message>
        <source>The C3D file gives no scale for its markers.</source>
        <translation>Le fichier C3D n’indique pas d’échelle pour ses marqueurs.</translation>
    </message>
    <message>
        <source>The C3D file has more than %1 markers.</source>
        <translation>Le fichier C3D a plus de %1 marqueurs.</translation>
    </message>
    <message>
        <source>The C3D file has neither markers nor analog channels.</source>
        <translation>Le fichier C3D n’a ni marqueurs ni voies analogiques.</translation>
    </message>
    <message>
        <source>The C3D file has no markers, force plates, accelerometers or footswitches.</source>
        <translation>Le fichier C3D ne contient ni marqueurs, ni plateformes de force, ni accéléromètres, ni contacteurs plantaires.</translation>
    </message>
    <message>
        <source>The C3D file has no room for another group of parameters.</source>
        <translation>Le fichier C3D n’a plus de place pour un autre groupe de paramètres.</translation>
    </message>
    <message>
        <source>The C3D file has no whole frame.</source>
        <translation>Le fichier C3D n’a aucune image complète.</translation>
    </message>
    <message>
        <source>The C3D file is larger than 1 GiB.</source>
        <translation>Le fichier C3D dépasse 1 Gio.</translation>
    </message>
    <message>
        <source>The ID “%1” differs from “%2” only in capitals or spaces, but they count as two patients.</source>
        <translation>L’identifiant « %1 » ne diffère de « %2 » que par des majuscules ou des espaces, mais ils comptent pour deux patients.</translation>
    </message>
    <message>
        <source>The ID “%1” is already in use here, perhaps for another person.</source>
        <translation>L’identifiant « %1 » est déjà utilisé ici, peut-être pour une autre personne.</translation>
    </message>
    <message>
        <source>The MAT file has more than the limit of a million arrays, or nests them more than %1 deep.</source>
        <translation>Le fichier MAT dépasse la limite d’un million de tableaux, ou les imbrique sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>The MAT file is damaged or cut off before its first whole recording.</source>
        <translation>Le fichier MAT est endommagé ou tronqué avant son premier enregistrement complet.</translation>
    </message>
    <message>
        <source>The Motive export has no markers.</source>
        <translation>L’export Motive ne contient pas de marqueurs.</translation>
    </message>
    <message>
        <source>The Optotrak file has no whole frame.</source>
        <translation>Le fichier Optotrak n’a aucune image complète.</translation>
    </message>
    <message>
        <source>The Optotrak file holds raw, analog or rigid-body data, not 3D markers.</source>
        <translation>Le fichier Optotrak contient des données brutes, analogiques ou de corps rigides, et non des marqueurs 3D.</translation>
    </message>
    <message>
        <source>The Qualisys export holds neither 3D markers nor a force plate.</source>
        <translation>L’export Qualisys ne contient ni marqueurs 3D ni plateforme de force.</translation>
    </message>
    <message>
        <source>The RMS distance of nine joint angles from the normal curves.</source>
        <translation>L’écart quadratique moyen entre neuf angles articulaires et les courbes normales.</translation>
    </message>
    <message>
        <source>The SD of a Gaussian that removes the ringing after a heel strike before the peaks of AP are sought. Ours; the paper has none.</source>
        <translation>L’écart type d’une gaussienne qui élimine les vibrations après une attaque du talon, avant la recherche des pics de AP. Ajout de notre part ; l’article n’en a pas.</translation>
    </message>
    <message>
        <source>The SD of a day's bouts over their mean, averaged over the valid days.</source>
        <translation>L’écart type des séquences d’un jour divisé par leur moyenne, en moyenne sur les jours valides.</translation>
    </message>
    <message>
        <source>The SD of the Gaussian wavelet. The papers give none; ours follows the cadence.</source>
        <translation>L’écart type de l’ondelette gaussienne. Les articles n’en donnent pas ; le nôtre suit la cadence.</translation>
    </message>
    <message>
        <source>The Shapiro-Wilk test is defined for at most %1 cases.</source>
        <translation>Le test de Shapiro-Wilk est défini pour %1 cas au plus.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers or force plates; only its events were read.</source>
        <translation>L’export Vicon ne contient ni marqueurs ni plateformes de force ; seuls ses événements ont été lus.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers, force plates or gait events.</source>
        <translation>L’export Vicon ne contient ni marqueurs, ni plateformes de force, ni événements de marche.</translation>
    </message>
    <message>
        <source>The _channels.tsv that names the columns of this BIDS table is missing.</source>
        <translation>Le fichier _channels.tsv qui nomme les colonnes de ce tableau BIDS est absent.</translation>
    </message>
    <message>
        <source>The accelerometer was left out. %1 %2</source>
        <translation>L’accéléromètre a été écarté. %1 %2</translation>
    </message>
    <message>
        <source>The accelerometer “%1” is taken to be on the lower back.</source>
        <translation>L’accéléromètre « %1 » est supposé placé dans la région lombaire.</translation>
    </message>
    <message>
        <source>The analog channels cannot be told apart and were left out.</source>
        <translation>Les voies analogiques ne peuvent pas être distinguées et ont été écartées.</translation>
    </message>
    <message>
        <source>The area of the ellipse that holds 95 % of the path.</source>
        <translation>La surface de l’ellipse qui contient 95 % du trajet.</translation>
    </message>
    <message>
        <source>The array “%1” is damaged or cut off.</source>
        <translation>Le tableau « %1 » est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>The arrays hold more than the limit of %1 million numbers.</source>
        <translation>Les tableaux dépassent la limite de %1 millions de nombres.</translation>
    </message>
    <message>
        <source>The autocorrelation at one step, which is %1 if all steps are alike.</source>
        <translation>L’autocorrélation à un pas, qui vaut %1 si tous les pas sont identiques.</translation>
    </message>
    <message>
        <source>The autocorrelation at one stride, which is 1 if all strides are alike.</source>
        <translation>L’autocorrélation à un cycle, qui vaut 1 si tous les cycles sont identiques.</translation>
    </message>
    <message>
        <source>The axis given as forward does not seem to point forward. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>L’axe indiqué comme avant ne semble pas pointer vers l’avant. Les axes ont été utilisés tels quels : les instants et les côtés peuvent donc être faux. Vérifiez comment le capteur était porté.</translation>
    </message>
    <message>
        <source>The axis given as vertical does not point up during walking. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>L’axe indiqué comme vertical ne pointe pas vers le haut pendant la marche. Les axes ont été utilisés tels quels : les instants et les côtés peuvent donc être faux. Vérifiez comment le capteur était porté.</translation>
    </message>
    <message>
        <source>The backup is damaged, so it was not restored.</source>
        <translation>La sauvegarde est endommagée ; elle n’a donc pas été restaurée.</translation>
    </message>
    <message>
        <source>The cases are too few or too alike to bound the ICC's interval.</source>
        <translation>Les cas sont trop peu nombreux ou trop semblables pour borner l’intervalle de l’ICC.</translation>
    </message>
    <message>
        <source>The change since %1 is not judged. %2</source>
        <translation>Le changement depuis le %1 n’est pas jugé. %2</translation>
    </message>
    <message>
        <source>The clock changes by an hour in line %1, as it does for summer time. The samples are taken to go on without a break, on the earlier clock.</source>
        <translation>L’horloge change d’une heure à la ligne %1, comme pour l’heure d’été. Les échantillons sont supposés se suivre sans interruption, à l’ancienne heure.</translation>
    </message>
    <message>
        <source>The clocks were aligned by the events themselves, which hides any delay of the detector. Give the offset to measure it.</source>
        <translation>Les horloges ont été alignées sur les événements eux-mêmes, ce qui masque tout retard du détecteur. Indiquez le décalage pour le mesurer.</translation>
    </message>
    <message>
        <source>The column “%1” is not understood.</source>
        <translation>La colonne « %1 » n’est pas reconnue.</translation>
    </message>
    <message>
        <source>The columns are recording, person, visit, group, condition and height.</source>
        <translation>Les colonnes sont recording, person, visit, group, condition et height.</translation>
    </message>
    <message>
        <source>The columns are recording, reference, person, group, condition and height.</source>
        <translation>Les colonnes sont recording, reference, person, group, condition et height.</translation>
    </message>
    <message>
        <source>The columns have no names, so columns %1 to %2 are taken to be the acceleration. If that is wrong, choose the columns (--columns).</source>
        <translation>Les colonnes n’ont pas de nom : les colonnes %1 à %2 sont donc supposées être l’accélération. Si c’est faux, choisissez les colonnes (--columns).</translation>
    </message>
    <message>
        <source>The commands that “gaitdesk --help” lists need none.</source>
        <translation>Les commandes que liste « gaitdesk --help » n’en ont pas besoin.</translation>
    </message>
    <message>
        <source>The confidence %1 is not between 0 and 1.</source>
        <translation>La confiance %1 n’est pas comprise entre 0 et 1.</translation>
    </message>
    <message>
        <source>The count is compared with all the heel strikes of the recording.</source>
        <translation>Le comptage est comparé à toutes les attaques du talon de l’enregistrement.</translation>
    </message>
    <message>
        <source>The cut-off of the low-pass filter on the markers. The default is ours.</source>
        <translation>La fréquence de coupure du filtre passe-bas des marqueurs. La valeur par défaut est la nôtre.</translation>
    </message>
    <message>
        <source>The database cannot be opened.</source>
        <translation>Impossible d’ouvrir la base de données.</translation>
    </message>
    <message>
        <source>The database is damaged, so no backup was made and the earlier ones stay.</source>
        <translation>La base de données est endommagée : aucune sauvegarde n’a été faite, et les précédentes sont conservées.</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>La base de données est endommagée.</translation>
    </message>
    <message>
        <source>The database is locked by another program.</source>
        <translation>La base de données est verrouillée par un autre programme.</translation>
    </message>
    <message>
        <source>The database is read-only.</source>
        <translation>La base de données est en lecture seule.</translation>
    </message>
    <message>
        <source>The database refused the change (%1).</source>
        <translation>La base de données a refusé la modification (%1).</translation>
    </message>
    <message>
        <source>The database was written by a newer version of gaitdesk.</source>
        <translation>La base de données a été écrite par une version plus récente de gaitdesk.</translation>
    </message>
    <message>
        <source>The date “%1” was read with the month first. Check the date of the session.</source>
        <translation>La date « %1 » a été lue avec le mois en premier. Vérifiez la date de la séance.</translation>
    </message>
    <message>
        <source>The detector is unsure of this heel strike.</source>
        <translation>Le détecteur n’est pas sûr de cette attaque du talon.</translation>
    </message>
    <message>
        <source>The detector is unsure of this step's toe-off.</source>
        <translation>Le détecteur n’est pas sûr du décollement des orteils de ce pas.</translation>
    </message>
    <message>
        <source>The device's clock was set during the recording. What follows is placed after a short gap, so its times of day are not known.</source>
        <translation>L’horloge de l’appareil a été réglée pendant l’enregistrement. La suite est placée après une courte lacune : ses heures réelles sont donc inconnues.</translation>
    </message>
    <message>
        <source>The difference is the same in every case.</source>
        <translation>La différence est la même dans tous les cas.</translation>
    </message>
    <message>
        <source>The difference is within the detector's own error.</source>
        <translation>L’écart reste dans l’erreur propre du détecteur.</translation>
    </message>
    <message>
        <source>The disk failed to read or write the database.</source>
        <translation>Le disque n’a pas pu lire ou écrire la base de données.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Le disque est plein.</translation>
    </message>
    <message>
        <source>The disk is too full for a backup.</source>
        <translation>Le disque est trop plein pour une sauvegarde.</translation>
    </message>
    <message>
        <source>The distance of the measured steps divided by their time, or a belt's or timed speed.</source>
        <translation>La distance des pas mesurés divisée par leur durée, ou la vitesse du tapis roulant ou chronométrée.</translation>
    </message>
    <message>
        <source>The distance walked during one sample.</source>
        <translation>La distance parcourue pendant un échantillon.</translation>
    </message>
    <message>
        <source>The distance walked in a timed walk. For the 10 m walk, the timed distance if that is not 10 m.</source>
        <translation>La distance parcourue dans un test de marche en temps fixé. Pour le test de 10 m, la distance chronométrée si elle n’est pas de 10 m.</translation>
    </message>
    <message>
        <source>The dot is the value, the line its 95 % interval, and the shaded band holds 95 % of healthy people.</source>
        <translation>Le point est la valeur, le trait son intervalle à 95 %, et la bande ombrée contient 95 % des personnes en bonne santé.</translation>
    </message>
    <message>
        <source>The dot is your value, and the line how far off the measurement may be. A ring is your value at the visit before. Most healthy people are in the shaded band. Cadence is the number of steps you take in a minute. Your clinician can tell you what this means for you.</source>
        <translation>Le point est votre valeur, et le trait l’erreur possible de la mesure. Un anneau est votre valeur à la visite précédente. La plupart des personnes en bonne santé sont dans la bande ombrée. La cadence est votre nombre de pas par minute. Votre soignant peut vous dire ce que cela signifie pour vous.</translation>
    </message>
    <message>
        <source>The earlier value is flagged, so read the change with care.</source>
        <translation>La valeur antérieure est signalée ; lisez le changement avec prudence.</translation>
    </message>
    <message>
        <source>The estimate was not trained on people of this height, so it may lie outside its interval. Time a known distance.</source>
        <translation>L’estimation n’a pas été entraînée sur des personnes de cette taille : elle peut sortir de son intervalle. Chronométrez une distance connue.</translation>
    </message>
    <message>
        <source>The even over the odd among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>Les harmoniques paires sur les impaires, parmi les 20 premières d’un cycle ; plus il est élevé, plus la marche est symétrique.</translation>
    </message>
    <message>
        <source>The event at %1 s has no side, which a C3D file needs.</source>
        <translation>L’événement à %1 s n’a pas de côté, alors qu’un fichier C3D en exige un.</translation>
    </message>
    <message>
        <source>The events have been edited since this report was made.</source>
        <translation>Les événements ont été modifiés depuis la création de ce rapport.</translation>
    </message>
    <message>
        <source>The events have not been reviewed. Doubtful steps: %1.</source>
        <translation>Les événements n’ont pas été vérifiés. Nombre de pas douteux : %1.</translation>
    </message>
    <message>
        <source>The events were found with low confidence.</source>
        <translation>Les événements ont été trouvés avec une faible confiance.</translation>
    </message>
    <message>
        <source>The export does not give the side of every footfall.</source>
        <translation>L’export n’indique pas le côté de toutes les empreintes.</translation>
    </message>
    <message>
        <source>The export does not show which step each length belongs to. As in PKMAS, it is taken to end at that foot's next contact. Export the heel locations too, to be sure.</source>
        <translation>L’export n’indique pas à quel pas correspond chaque longueur. Comme dans PKMAS, il est supposé finir au contact suivant de ce pied. Pour en être sûr, exportez aussi la position des talons.</translation>
    </message>
    <message>
        <source>The export has no measured markers, so those fitted to the skeleton were used.</source>
        <translation>L’export ne contient pas de marqueurs mesurés : ceux ajustés au squelette ont donc été utilisés.</translation>
    </message>
    <message>
        <source>The factors make more than %1 groups. A measured number belongs in the model as a covariate, not as a factor.</source>
        <translation>Les facteurs forment plus de %1 groupes. Une grandeur mesurée doit entrer dans le modèle comme covariable, et non comme facteur.</translation>
    </message>
    <message>
        <source>The feet do not land in turn. Check that the two recordings are of different feet and are on one clock.</source>
        <translation>Les pieds ne se posent pas en alternance. Vérifiez que les deux enregistrements viennent de pieds différents et partagent une horloge.</translation>
    </message>
    <message>
        <source>The feet swing toward their heels. If the person walks backward, these events are wrong; if not, the heel and toe markers are swapped.</source>
        <translation>Les pieds oscillent en direction des talons. Si la personne marche à reculons, ces événements sont faux ; sinon, les marqueurs du talon et des orteils sont intervertis.</translation>
    </message>
    <message>
        <source>The file can be read. It holds no accelerometer.</source>
        <translation>Le fichier est lisible. Il ne contient pas d’accéléromètre.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>Impossible d’ouvrir le fichier : %1.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Impossible de lire le fichier (%1).</translation>
    </message>
    <message>
        <source>The file cannot be replaced, probably because another program has it open.</source>
        <translation>Le fichier ne peut pas être remplacé, sans doute parce qu’il est ouvert dans un autre programme.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Impossible d’écrire le fichier (%1).</translation>
    </message>
    <message>
        <source>The file declares %1 Hz, but its times give %2 Hz, which is used. If that is wrong, state the rate (--rate).</source>
        <translation>Le fichier déclare %1 Hz, mais ses temps donnent %2 Hz, valeur qui est utilisée. Si elle est fausse, indiquez la fréquence (--rate).</translation>
    </message>
    <message>
        <source>The file does not give its scale. By the size of gravity, it is taken to be %1 counts to 1 g.</source>
        <translation>Le fichier n’indique pas son échelle. D’après la valeur de la gravité, l’échelle retenue est de %1 unités brutes pour 1 g.</translation>
    </message>
    <message>
        <source>The file does not hold what the method “%1” needs.</source>
        <translation>Le fichier ne contient pas ce dont la méthode « %1 » a besoin.</translation>
    </message>
    <message>
        <source>The file gives neither a sampling rate nor times.</source>
        <translation>Le fichier n’indique ni fréquence d’échantillonnage ni temps.</translation>
    </message>
    <message>
        <source>The file gives no frame rate between %1 and %2 Hz.</source>
        <translation>Le fichier n’indique aucune fréquence d’images comprise entre %1 et %2 Hz.</translation>
    </message>
    <message>
        <source>The file gives no length unit. By the size of the body it was taken to be %1.</source>
        <translation>Le fichier n’indique pas d’unité de longueur. D’après les dimensions du corps, l’unité retenue est %1.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate, and column “%1”, which starts with “%2”, does not hold rising times in a unit that can be told.</source>
        <translation>Le fichier n’indique pas de fréquence d’échantillonnage, et la colonne « %1 », qui commence par « %2 », ne contient pas de temps croissants dans une unité reconnaissable.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate.</source>
        <translation>Le fichier n’indique pas de fréquence d’échantillonnage.</translation>
    </message>
    <message>
        <source>The file goes on after its last record, number %1. The rest was left out.</source>
        <translation>Le fichier se poursuit après son dernier bloc, le numéro %1. Le reste a été écarté.</translation>
    </message>
    <message>
        <source>The file has angles but nothing to find events in. Place the heel strikes by hand, or keep its forces or markers beside it under a like name.</source>
        <translation>Le fichier contient des angles, mais rien où trouver des événements. Placez les attaques du talon à la main, ou gardez ses forces ou ses marqueurs à côté sous un nom voisin.</translation>
    </message>
    <message>
        <source>The file has been moved or changed since it was imported.</source>
        <translation>Le fichier a été déplacé ou modifié depuis son import.</translation>
    </message>
    <message>
        <source>The file has gait events of several people. Only those of one were read.</source>
        <translation>Le fichier contient les événements de marche de plusieurs personnes. Seuls ceux de l’une d’elles ont été lus.</translation>
    </message>
    <message>
        <source>The file has more than %1 footfalls.</source>
        <translation>Le fichier a plus de %1 empreintes.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers or %2 marker positions.</source>
        <translation>Le fichier a plus de %1 marqueurs ou %2 positions de marqueurs.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers, %2 frames or %3 marker positions.</source>
        <translation>Le fichier a plus de %1 marqueurs, %2 images ou %3 positions de marqueurs.</translation>
    </message>
    <message>
        <source>The file has more than the limit of 10 million events.</source>
        <translation>Le fichier dépasse la limite de 10 millions d’événements.</translation>
    </message>
    <message>
        <source>The file has no POINT parameters, so it was read by its header alone.</source>
        <translation>Le fichier n’a pas de paramètres POINT : il a donc été lu d’après son seul en-tête.</translation>
    </message>
    <message>
        <source>The file has no clock, so days count from its start and any 12 hours of wear will do.</source>
        <translation>Le fichier n’a pas d’horloge : les jours comptent depuis son début, et 12 heures de port quelconques suffisent.</translation>
    </message>
    <message>
        <source>The file has no column “side”, so left and right are unknown.</source>
        <translation>Le fichier n’a pas de colonne « side » : la gauche et la droite sont donc inconnues.</translation>
    </message>
    <message>
        <source>The file has no ground reaction forces, and no joint angles under a known name.</source>
        <translation>Le fichier ne contient ni forces de réaction du sol, ni angles articulaires sous un nom connu.</translation>
    </message>
    <message>
        <source>The file has no marker positions.</source>
        <translation>Le fichier ne contient aucune position de marqueur.</translation>
    </message>
    <message>
        <source>The file has no row of numbers below its header.</source>
        <translation>Le fichier n’a aucune ligne de nombres sous son en-tête.</translation>
    </message>
    <message>
        <source>The file holds a second set of angles, which was not read: %1. To read that one, choose it under “Names in the file” (--name).</source>
        <translation>Le fichier contient un second jeu d’angles, qui n’a pas été lu : %1. Pour le lire, choisissez-le dans « Noms du fichier » (--name).</translation>
    </message>
    <message>
        <source>The file holds no acceleration.</source>
        <translation>Le fichier ne contient pas d’accélération.</translation>
    </message>
    <message>
        <source>The file holds no plain array of samples. Tables, records and other objects are not read.</source>
        <translation>Le fichier ne contient aucun tableau simple d’échantillons. Les tables, structures et autres objets ne sont pas lus.</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>Le fichier ne contient aucun échantillon.</translation>
    </message>
    <message>
        <source>The file holds no table of normal curves.</source>
        <translation>Le fichier ne contient pas de tableau de courbes normales.</translation>
    </message>
    <message>
        <source>The file holds no table of reference values.</source>
        <translation>Le fichier ne contient aucun tableau de valeurs de référence.</translation>
    </message>
    <message>
        <source>The file holds no table.</source>
        <translation>Le fichier ne contient aucun tableau.</translation>
    </message>
    <message>
        <source>The file holds several sensors or trials (%1). “%2” was read; to read another, choose it (--part).</source>
        <translation>Le fichier contient plusieurs capteurs ou essais (%1). « %2 » a été lu ; pour en lire un autre, choisissez-le (--part).</translation>
    </message>
    <message>
        <source>The file holds the markers of %1 people. The one with marker number %2 is measured. If that is not the patient, choose the markers (--marker %3).</source>
        <translation>Le fichier contient les marqueurs de %1 personnes. Celle qui porte le marqueur numéro %2 est mesurée. Si ce n’est pas le patient, choisissez les marqueurs (--marker %3).</translation>
    </message>
    <message>
        <source>The file is cut off after record %1.</source>
        <translation>Le fichier est tronqué après le bloc %1.</translation>
    </message>
    <message>
        <source>The file is cut off in line %1, which was left out.</source>
        <translation>Le fichier est tronqué à la ligne %1, qui a été écartée.</translation>
    </message>
    <message>
        <source>The file is cut off in page %1. Its whole samples were kept.</source>
        <translation>Le fichier est tronqué à la page %1. Ses échantillons complets ont été conservés.</translation>
    </message>
    <message>
        <source>The file is cut off inside its last block, which was left out.</source>
        <translation>Le fichier est tronqué dans son dernier bloc, qui a été écarté.</translation>
    </message>
    <message>
        <source>The file is cut off: it holds %1 of its %2 frames.</source>
        <translation>Le fichier est tronqué : il contient %1 de ses %2 images.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so the end of the recording may be missing.</source>
        <translation>Le fichier est endommagé ou tronqué : la fin de l’enregistrement peut donc manquer.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so trials or reference events may be missing.</source>
        <translation>Le fichier est endommagé ou tronqué : des essais ou des événements de référence peuvent donc manquer.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The file is not in Unicode and seems not to be in a Western European alphabet, so its names may be garbled. Save it as UTF-8.</source>
        <translation>Le fichier n’est pas en Unicode et ne semble pas utiliser un alphabet d’Europe occidentale : ses noms peuvent donc être illisibles. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>The file labels this sensor “%1”. If it was worn there, do not use the results: the methods are not made for the wrist.</source>
        <translation>Le fichier désigne ce capteur par « %1 ». S’il a été porté à cet endroit, n’utilisez pas les résultats : les méthodes ne sont pas conçues pour le poignet.</translation>
    </message>
    <message>
        <source>The file lists no events.</source>
        <translation>Le fichier ne liste aucun événement.</translation>
    </message>
    <message>
        <source>The file names no markers.</source>
        <translation>Le fichier ne nomme aucun marqueur.</translation>
    </message>
    <message>
        <source>The file names the patient and is not encrypted. Send it by a secure way.</source>
        <translation>Le fichier est nominatif et n’est pas chiffré. Envoyez-le par un moyen sécurisé.</translation>
    </message>
    <message>
        <source>The file reads as %1 samples at %2 Hz, lasting %3 s.</source>
        <translation>La lecture donne %1 échantillons à %2 Hz, soit %3 s.</translation>
    </message>
    <message>
        <source>The file seems to be cut off in line %1, which was left out. %2</source>
        <translation>Le fichier semble tronqué à la ligne %1, qui a été écartée. %2</translation>
    </message>
    <message>
        <source>The file was read with the answers given for an earlier one with the same columns: %1.</source>
        <translation>Le fichier a été lu avec les réponses données pour un fichier précédent ayant les mêmes colonnes : %1.</translation>
    </message>
    <message>
        <source>The file's header and its parameters disagree on %1. The header was followed wherever its value is possible.</source>
        <translation>L’en-tête du fichier et ses paramètres divergent sur %1. L’en-tête a été suivi chaque fois que sa valeur est possible.</translation>
    </message>
    <message>
        <source>The file's times are UTC. Its days follow the time zone %1.</source>
        <translation>Les heures du fichier sont en UTC. Ses jours suivent le fuseau horaire %1.</translation>
    </message>
    <message>
        <source>The file's unit cannot be right. Gravity measures %1, so the values are taken to be in %2. If that is wrong, state the unit (--units).</source>
        <translation>L’unité du fichier ne peut pas être juste. La pesanteur mesure %1 : les valeurs sont donc supposées en %2. Si c’est faux, indiquez l’unité (--units).</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Impossible de créer le dossier.</translation>
    </message>
    <message>
        <source>The folder for temporary files is full or cannot be written.</source>
        <translation>Le dossier des fichiers temporaires est plein ou inaccessible en écriture.</translation>
    </message>
    <message>
        <source>The frame numbers rise in steps of %1, so the rows are taken to be at %2 Hz.</source>
        <translation>Les numéros d’image augmentent de %1 en %1 : les lignes sont donc supposées être à %2 Hz.</translation>
    </message>
    <message>
        <source>The frames are not in order: %2 follows %1.</source>
        <translation>Les images ne sont pas dans l’ordre : %2 suit %1.</translation>
    </message>
    <message>
        <source>The frames jump from %1 to %2.</source>
        <translation>Les images sautent de %1 à %2.</translation>
    </message>
    <message>
        <source>The frequency below which 95 % of its power lies.</source>
        <translation>La fréquence sous laquelle se trouvent 95 % de sa puissance.</translation>
    </message>
    <message>
        <source>The grey band is the mean ± 1 SD of “%1”.</source>
        <translation>La bande grise est la moyenne ± 1 écart-type de « %1 ».</translation>
    </message>
    <message>
        <source>The gyroscope has another rate than the accelerometer, so it is not used.</source>
        <translation>Le gyroscope n’a pas la même fréquence que l’accéléromètre : il n’est donc pas utilisé.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit, and its values are too large for deg/s, so it is not used.</source>
        <translation>Le gyroscope n’a pas d’unité, et ses valeurs sont trop grandes pour des deg/s : il n’est donc pas utilisé.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit. Its values are too small for deg/s, so they are taken to be in rad/s.</source>
        <translation>Le gyroscope n’a pas d’unité. Ses valeurs sont trop petites pour des deg/s : elles sont donc supposées être en rad/s.</translation>
    </message>
    <message>
        <source>The gyroscope is missing from part of the recording, so it is not used.</source>
        <translation>Le gyroscope manque sur une partie de l’enregistrement : il n’est donc pas utilisé.</translation>
    </message>
    <message>
        <source>The header does not say inDegrees. By their size, the angles were taken as radians.</source>
        <translation>L’en-tête n’indique pas inDegrees. D’après leur taille, les angles ont été lus en radians.</translation>
    </message>
    <message>
        <source>The header gives the number of frames as %1, but the file has %2.</source>
        <translation>Le nombre d’images est de %1 selon l’en-tête, mais le fichier en contient %2.</translation>
    </message>
    <message>
        <source>The header gives the number of markers as %1, but the file names %2.</source>
        <translation>Le nombre de marqueurs est de %1 selon l’en-tête, mais le fichier en nomme %2.</translation>
    </message>
    <message>
        <source>The header is incomplete, and no data follow it.</source>
        <translation>L’en-tête est incomplet, et aucune donnée ne le suit.</translation>
    </message>
    <message>
        <source>The header of this EDF file is damaged or cut off.</source>
        <translation>L’en-tête de ce fichier EDF est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>The header of this GENEActiv file lacks its calibration.</source>
        <translation>L’étalonnage manque dans l’en-tête de ce fichier GENEActiv.</translation>
    </message>
    <message>
        <source>The header promises %1 pages, but the file ends after %2.</source>
        <translation>L’en-tête annonce %1 pages, mais le fichier se termine après %2.</translation>
    </message>
    <message>
        <source>The intervals cover the variation between steps, and not the method's own error.</source>
        <translation>Les intervalles couvrent la variation entre les pas, et non l’erreur propre à la méthode.</translation>
    </message>
    <message>
        <source>The knee never bends by %1°, as it does in any healthy walk.</source>
        <translation>Le genou ne fléchit jamais de %1°, comme il le fait dans toute marche saine.</translation>
    </message>
    <message>
        <source>The lab's database is not there.</source>
        <translation>La base de données du laboratoire est introuvable.</translation>
    </message>
    <message>
        <source>The lab's database. The default is the one last chosen in the window.</source>
        <translation>La base de données du laboratoire. Par défaut, la dernière choisie dans la fenêtre.</translation>
    </message>
    <message>
        <source>The landing</source>
        <translation>Pose du pied</translation>
    </message>
    <message>
        <source>The least gap between the peaks around which the template's sections are cut. The paper's 40 % lets second peaks in; 70 % is ours.</source>
        <translation>L’écart minimal entre les pics autour desquels sont découpés les segments du gabarit. Les 40 % de l’article laissent passer des pics secondaires ; 70 % est notre valeur.</translation>
    </message>
    <message>
        <source>The left heel's recording does not move like a foot.</source>
        <translation>L’enregistrement du talon gauche ne bouge pas comme un pied.</translation>
    </message>
    <message>
        <source>The length of the line that this acceleration draws. It grows with the time stood.</source>
        <translation>La longueur de la ligne que trace cette accélération. Elle croît avec le temps passé debout.</translation>
    </message>
    <message>
        <source>The loops a second that would cover the path at the mean distance from its centre.</source>
        <translation>Le nombre de tours par seconde qui couvrirait le trajet à la distance moyenne de son centre.</translation>
    </message>
    <message>
        <source>The manifest lists no recordings.</source>
        <translation>Le manifeste ne liste aucun enregistrement.</translation>
    </message>
    <message>
        <source>The marker's forward speed at the event. Ours was set against force plates.</source>
        <translation>La vitesse du marqueur vers l’avant à l’instant de l’événement. Notre valeur a été réglée sur des plateformes de force.</translation>
    </message>
    <message>
        <source>The markers, forces or footfalls were stored in a layout that this version does not know.</source>
        <translation>Les marqueurs, forces ou empreintes ont été enregistrés dans un format inconnu de cette version.</translation>
    </message>
    <message>
        <source>The mean absolute error is %1 ms (%2 %) and the bias %3 ms. Steps compared: %4.</source>
        <translation>L’erreur absolue moyenne est de %1 ms (%2 %) et le biais de %3 ms. Nombre de pas comparés : %4.</translation>
    </message>
    <message>
        <source>The mean angle of a turn.</source>
        <translation>L’angle moyen d’un virage.</translation>
    </message>
    <message>
        <source>The mean number of heel strikes in a turn.</source>
        <translation>Le nombre moyen d’attaques du talon dans un virage.</translation>
    </message>
    <message>
        <source>The mean number of its maxima in a pass.</source>
        <translation>Le nombre moyen de ses maxima dans un passage.</translation>
    </message>
    <message>
        <source>The mean number of its minima in a pass.</source>
        <translation>Le nombre moyen de ses minima dans un passage.</translation>
    </message>
    <message>
        <source>The mean number of times that it crosses its mean in a pass.</source>
        <translation>Le nombre moyen de fois où elle franchit sa moyenne dans un passage.</translation>
    </message>
    <message>
        <source>The mean of a day's bouts, averaged over the valid days.</source>
        <translation>La moyenne des séquences d’un jour, en moyenne sur les jours valides.</translation>
    </message>
    <message>
        <source>The mean of the filtered vertical acceleration, gravity included.</source>
        <translation>La moyenne de l’accélération verticale filtrée, gravité comprise.</translation>
    </message>
    <message>
        <source>The mean percentage of a stride from this foot's heel strike to the other's toe-off.</source>
        <translation>Le pourcentage moyen du cycle entre l’attaque du talon de ce pied et le décollement des orteils de l’autre.</translation>
    </message>
    <message>
        <source>The mean speed of the inverted pendulum, with no correction.</source>
        <translation>La vitesse moyenne selon le pendule inversé, sans correction.</translation>
    </message>
    <message>
        <source>The mean step length of the inverted pendulum, with no correction.</source>
        <translation>La longueur moyenne du pas selon le pendule inversé, sans correction.</translation>
    </message>
    <message>
        <source>The mean time from a toe-off to the same foot's next.</source>
        <translation>La durée moyenne entre un décollement des orteils et le suivant du même pied.</translation>
    </message>
    <message>
        <source>The mean time from the start of the bow until upright.</source>
        <translation>Le temps moyen du début de la flexion jusqu’à la station debout.</translation>
    </message>
    <message>
        <source>The mean time from this foot's heel strike to the other foot's toe-off.</source>
        <translation>La durée moyenne entre l’attaque du talon de ce pied et le décollement des orteils de l’autre.</translation>
    </message>
    <message>
        <source>The mean time that a turn takes.</source>
        <translation>La durée moyenne d’un virage.</translation>
    </message>
    <message>
        <source>The median of a day's bouts, averaged over the valid days.</source>
        <translation>La médiane des séquences d’un jour, en moyenne sur les jours valides.</translation>
    </message>
    <message>
        <source>The methods agree exactly, so there is no interval.</source>
        <translation>Les méthodes concordent exactement : il n’y a donc pas d’intervalle.</translation>
    </message>
    <message>
        <source>The methods disagree so much more than the cases differ that this ICC is not defined.</source>
        <translation>La discordance entre les méthodes dépasse tellement les différences entre les cas que cet ICC n’est pas défini.</translation>
    </message>
    <message>
        <source>The model could not be fitted to these values.</source>
        <translation>Le modèle n’a pas pu être ajusté à ces valeurs.</translation>
    </message>
    <message>
        <source>The model fits every case exactly, which leaves no error to test against.</source>
        <translation>Le modèle s’ajuste exactement à tous les cas, ce qui ne laisse aucune erreur résiduelle pour le test.</translation>
    </message>
    <message>
        <source>The name of “%1” holds another patient's ID. Check that it is this patient's.</source>
        <translation>Le nom de « %1 » contient l’identifiant d’un autre patient. Vérifiez que le fichier est bien de ce patient.</translation>
    </message>
    <message>
        <source>The new height has lifted the visit's signature.</source>
        <translation>La nouvelle taille a levé la signature de la visite.</translation>
    </message>
    <message>
        <source>The normal curves lack some of the score's nine angles.</source>
        <translation>Il manque aux courbes normales certains des neuf angles du score.</translation>
    </message>
    <message>
        <source>The notes, date, settings or passes of “%1” differ in the file, and stay as they are here.</source>
        <translation>Les notes, la date, les réglages ou les passages de « %1 » diffèrent dans le fichier et restent inchangés ici.</translation>
    </message>
    <message>
        <source>The number of columns is %1 in the table, but %2 in its _channels.tsv.</source>
        <translation>Le nombre de colonnes est de %1 dans le tableau, mais de %2 dans son fichier _channels.tsv.</translation>
    </message>
    <message>
        <source>The number of stops that last longer than a step can.</source>
        <translation>Le nombre d’arrêts plus longs que ne peut l’être un pas.</translation>
    </message>
    <message>
        <source>The number of times that gait froze.</source>
        <translation>Le nombre de fois où la marche s’est bloquée.</translation>
    </message>
    <message>
        <source>The number of turns while walking.</source>
        <translation>Le nombre de virages pendant la marche.</translation>
    </message>
    <message>
        <source>The numbers in this row contradict each other.</source>
        <translation>Les nombres de cette ligne se contredisent.</translation>
    </message>
    <message>
        <source>The odd over the even among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>Les harmoniques impaires sur les paires, parmi les 20 premières d’un cycle ; plus il est élevé, plus la marche est symétrique.</translation>
    </message>
    <message>
        <source>The original recordings, exported reports and tables, and copies made by other programs have not been touched.</source>
        <translation>Les enregistrements d’origine, les rapports et tableaux exportés et les copies faites par d’autres programmes n’ont pas été touchés.</translation>
    </message>
    <message>
        <source>The other foot's toe-off comes before this heel strike.</source>
        <translation>Le décollement des orteils de l’autre pied précède cette attaque du talon.</translation>
    </message>
    <message>
        <source>The p of an ANOVA of sensor − reference (Sejdić 2016). People who walked under several conditions have a random intercept.</source>
        <translation>Le p d’une ANOVA de capteur − référence (Sejdić 2016). Les personnes qui ont marché dans plusieurs conditions ont une ordonnée à l’origine aléatoire.</translation>
    </message>
    <message>
        <source>The p of each term of a linear mixed model with a random intercept for each person (Sejdić 2016), and across conditions random terms for each person's conditions and systems. A small p for the interaction means that the systems disagree on the difference. The contrasts show it as each system finds it.</source>
        <translation>Le p de chaque terme d’un modèle linéaire mixte avec une ordonnée à l’origine aléatoire par personne (Sejdić 2016) et, entre conditions, des termes aléatoires pour les conditions et les systèmes de chacune. Un p faible pour l’interaction signifie que les systèmes divergent sur la différence. Les contrastes la montrent telle que chaque système la trouve.</translation>
    </message>
    <message>
        <source>The p of the group, by each system alone (Godfrey 2015). The ANCOVA allows for height.</source>
        <translation>Le p du groupe, selon chaque système pris seul (Godfrey 2015). L’ANCOVA ajuste sur la taille.</translation>
    </message>
    <message>
        <source>The packed data would expand past the limit of 32 GiB or of %1 times their size.</source>
        <translation>Une fois décompressées, les données dépasseraient la limite de 32 Gio ou de %1 fois leur taille.</translation>
    </message>
    <message>
        <source>The packed file is damaged or cut off. What could be unpacked was read, but it may hold wrong values.</source>
        <translation>Le fichier compressé est endommagé ou tronqué. Ce qui a pu être décompressé a été lu, mais peut contenir des valeurs fausses.</translation>
    </message>
    <message>
        <source>The paper takes peaks of AP, which suit a sensor on the heel itself. The landing, our default, is found anywhere on the shoe.</source>
        <translation>L’article prend les pics de AP, qui conviennent à un capteur placé sur le talon même. La pose du pied, notre choix par défaut, se détecte partout sur la chaussure.</translation>
    </message>
    <message>
        <source>The paper takes the flattest AP. The steepest, our default, has half the error.</source>
        <translation>L’article prend la pente minimale de AP. La pente maximale, notre choix par défaut, divise l’erreur par deux.</translation>
    </message>
    <message>
        <source>The paper's fourth-order Butterworth filter. It is skipped where the sample rate is not above twice this.</source>
        <translation>Le filtre de Butterworth d’ordre 4 de l’article. Il est omis si la fréquence d’échantillonnage ne dépasse pas le double de cette valeur.</translation>
    </message>
    <message>
        <source>The papers' methods use the plain pendulum. The others use the best estimate, which is a learned model.</source>
        <translation>Les méthodes des articles utilisent le pendule non corrigé. Les autres utilisent la meilleure estimation, qui est un modèle appris.</translation>
    </message>
    <message>
        <source>The passes have fewer than three footfalls on average. If the rows were sorted in a spreadsheet, export the test again.</source>
        <translation>Les passages ont en moyenne moins de trois empreintes. Si les lignes ont été triées dans un tableur, exportez de nouveau le test.</translation>
    </message>
    <message>
        <source>The passes overlap in time, so they are not on the sensor's clock.</source>
        <translation>Les passages se chevauchent dans le temps : ils ne sont donc pas sur l’horloge du capteur.</translation>
    </message>
    <message>
        <source>The patient has been deleted.</source>
        <translation>Le patient a été supprimé.</translation>
    </message>
    <message>
        <source>The patient now has more than one session of the recording “%1”.</source>
        <translation>Le patient a maintenant plusieurs séances pour l’enregistrement « %1 ».</translation>
    </message>
    <message>
        <source>The patient was written to %1</source>
        <translation>Le patient a été exporté dans %1</translation>
    </message>
    <message>
        <source>The pelvis is %1 m from the heel. Check the file's length unit and the choice of markers.</source>
        <translation>Le bassin est à %1 m du talon. Vérifiez l’unité de longueur du fichier et le choix des marqueurs.</translation>
    </message>
    <message>
        <source>The pendulum gives steps that are too short. The default is mobgap's; Zijlstra and Hof 2003 use 1.25.</source>
        <translation>Le pendule donne des pas trop courts. La valeur par défaut est celle de mobgap ; Zijlstra et Hof 2003 utilisent 1,25.</translation>
    </message>
    <message>
        <source>The pendulum's speed times the correction factor.</source>
        <translation>La vitesse selon le pendule, multipliée par le facteur de correction.</translation>
    </message>
    <message>
        <source>The pendulum's step length times the correction factor.</source>
        <translation>La longueur du pas selon le pendule, multipliée par le facteur de correction.</translation>
    </message>
    <message>
        <source>The person stands still for 30 s, looking ahead and not talking. Stay close enough to catch them. Record each condition by itself.</source>
        <translation>La personne reste debout immobile 30 s, regarde devant elle et ne parle pas. Restez assez près pour la rattraper. Enregistrez chaque condition séparément.</translation>
    </message>
    <message>
        <source>The person turns or walks across the lab's axis, which distorts pelvic rotation, foot progression and the score.</source>
        <translation>La personne tourne ou marche en travers de l’axe du laboratoire, ce qui fausse la rotation du bassin, la progression du pied et le score.</translation>
    </message>
    <message>
        <source>The plates' forces were smoothed, which makes their strikes early, so they do not replace the stored events.</source>
        <translation>Les forces des plateformes ont été lissées, ce qui avance leurs attaques ; elles ne remplacent donc pas les événements enregistrés.</translation>
    </message>
    <message>
        <source>The range is the lowest to the highest of a small group.</source>
        <translation>L’intervalle va du minimum au maximum d’un petit groupe.</translation>
    </message>
    <message>
        <source>The range is the middle 95 % of the group's sessions.</source>
        <translation>L’intervalle couvre les 95 % centraux des séances du groupe.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low to time steps. Record at 50 Hz or more.</source>
        <translation>La fréquence de %1 Hz est trop basse pour chronométrer les pas. Enregistrez à 50 Hz ou plus.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz was used, but the time column implies %2 Hz. If that is right, state it.</source>
        <translation>La fréquence de %1 Hz a été utilisée, mais la colonne de temps implique %2 Hz. Si cette dernière est la bonne, indiquez-la.</translation>
    </message>
    <message>
        <source>The record has been erased from the database.</source>
        <translation>L’élément a été effacé de la base de données.</translation>
    </message>
    <message>
        <source>The record is no longer in this database.</source>
        <translation>L’élément n’est plus dans cette base de données.</translation>
    </message>
    <message>
        <source>The recording did not come from a C3D file, or that was too large to keep.</source>
        <translation>L’enregistrement ne provient pas d’un fichier C3D, ou celui-ci était trop volumineux pour être conservé.</translation>
    </message>
    <message>
        <source>The recording does not fit in this computer's memory.</source>
        <translation>L’enregistrement ne tient pas dans la mémoire de cet ordinateur.</translation>
    </message>
    <message>
        <source>The recording has %1 gaps, %2 s in all, the first at %3 s. No step is counted in or across them.</source>
        <translation>L’enregistrement a %1 lacunes, de %2 s au total, la première à l’instant %3 s. Aucun pas n’est compté dans ces lacunes ni à cheval sur elles.</translation>
    </message>
    <message>
        <source>The recording has a gap of %1 s at %2 s. No step is counted in or across it.</source>
        <translation>L’enregistrement a une lacune de %1 s à l’instant %2 s. Aucun pas n’est compté dans cette lacune ni à cheval sur elle.</translation>
    </message>
    <message>
        <source>The recording has gaps, but this record does not give its time.</source>
        <translation>L’enregistrement a des lacunes, mais ce bloc n’est pas horodaté.</translation>
    </message>
    <message>
        <source>The recording has more than the limit of %1 million samples.</source>
        <translation>L’enregistrement dépasse la limite de %1 millions d’échantillons.</translation>
    </message>
    <message>
        <source>The recording has no samples in the walk from %1 s to %2 s.</source>
        <translation>L’enregistrement n’a aucun échantillon dans la séquence de %1 s à %2 s.</translation>
    </message>
    <message>
        <source>The recording holds no gravity, so which way is up was judged from the steps alone. Check the axes.</source>
        <translation>L’enregistrement ne contient pas la gravité : le haut a donc été déterminé d’après les seuls pas. Vérifiez les axes.</translation>
    </message>
    <message>
        <source>The recording holds several attempts. This is the one with the most steps.</source>
        <translation>L’enregistrement contient plusieurs tentatives. Voici celle qui compte le plus de pas.</translation>
    </message>
    <message>
        <source>The recording is too large to store: its markers and forces take more than 1 GB.</source>
        <translation>L’enregistrement est trop grand pour être stocké : ses marqueurs et ses forces dépassent 1 Go.</translation>
    </message>
    <message>
        <source>The reference does not give it.</source>
        <translation>La référence ne fournit pas cette valeur.</translation>
    </message>
    <message>
        <source>The reference has been removed from its session.</source>
        <translation>La référence a été retirée de sa séance.</translation>
    </message>
    <message>
        <source>The reference has no toe-offs.</source>
        <translation>La référence n’a aucun décollement des orteils.</translation>
    </message>
    <message>
        <source>The reference's value is about zero.</source>
        <translation>La valeur de la référence est proche de zéro.</translation>
    </message>
    <message>
        <source>The report could not be printed.</source>
        <translation>Le rapport n’a pas pu être imprimé.</translation>
    </message>
    <message>
        <source>The report has been deleted.</source>
        <translation>Le rapport a été supprimé.</translation>
    </message>
    <message>
        <source>The rest of the circuit, which is left out (Godfrey 2015).</source>
        <translation>Le reste du circuit, qui est écarté (Godfrey 2015).</translation>
    </message>
    <message>
        <source>The right heel's recording does not move like a foot.</source>
        <translation>L’enregistrement du talon droit ne bouge pas comme un pied.</translation>
    </message>
    <message>
        <source>The ring and the change are against %1.</source>
        <translation>L’anneau et le changement se rapportent au %1.</translation>
    </message>
    <message>
        <source>The roles are %1.</source>
        <translation>Les rôles sont %1.</translation>
    </message>
    <message>
        <source>The root mean square of the filtered vertical acceleration, gravity included.</source>
        <translation>La moyenne quadratique de l’accélération verticale filtrée, gravité comprise.</translation>
    </message>
    <message>
        <source>The root mean square of the lower back's horizontal acceleration.</source>
        <translation>La moyenne quadratique de l’accélération horizontale de la région lombaire.</translation>
    </message>
    <message>
        <source>The row has more cells than the others.</source>
        <translation>La ligne a plus de cellules que les autres.</translation>
    </message>
    <message>
        <source>The row names both sides.</source>
        <translation>La ligne désigne les deux côtés.</translation>
    </message>
    <message>
        <source>The row names no event.</source>
        <translation>La ligne ne désigne aucun événement.</translation>
    </message>
    <message>
        <source>The rows are from several sensors in turn, as column “%1” shows.</source>
        <translation>Les lignes proviennent tour à tour de plusieurs capteurs, comme le montre la colonne « %1 ».</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, so they were interpolated.</source>
        <translation>Les lignes ne sont pas régulièrement espacées dans le temps : elles ont donc été interpolées.</translation>
    </message>
    <message>
        <source>The rows have %1 cells but only %2 columns have a name, so commas seem to be both the separator and the decimal mark.</source>
        <translation>Les lignes ont %1 cellules, mais seules %2 colonnes ont un nom : la virgule semble donc servir à la fois de séparateur et de signe décimal.</translation>
    </message>
    <message>
        <source>The rows seem to be from %1 sensors in turn: each is unlike the row above it, but like the one %1 rows up.</source>
        <translation>Les lignes semblent venir de %1 capteurs en alternance : chacune diffère de la précédente, mais ressemble à celle située %1 lignes plus haut.</translation>
    </message>
    <message>
        <source>The same file is given for both heels.</source>
        <translation>Le même fichier est indiqué pour les deux talons.</translation>
    </message>
    <message>
        <source>The same in one direction.</source>
        <translation>La même chose dans une seule direction.</translation>
    </message>
    <message>
        <source>The sample rate is too low for all 20 harmonics.</source>
        <translation>La fréquence d’échantillonnage est trop basse pour obtenir les 20 harmoniques.</translation>
    </message>
    <message>
        <source>The samples are %1 s apart, so this is not raw acceleration.</source>
        <translation>Les échantillons sont espacés de %1 s : il ne s’agit donc pas d’accélération brute.</translation>
    </message>
    <message>
        <source>The sampling rate (--rate) must be from %1 to %2 Hz.</source>
        <translation>La fréquence d’échantillonnage (--rate) doit être comprise entre %1 et %2 Hz.</translation>
    </message>
    <message>
        <source>The score is defined for the angles of Plug-in Gait, and these are an OpenSim model's.</source>
        <translation>Le score est défini pour les angles de Plug-in Gait, et ceux-ci viennent d’un modèle OpenSim.</translation>
    </message>
    <message>
        <source>The sensor and both references, on the steps that all three have.</source>
        <translation>Le capteur et les deux références, sur les pas communs aux trois.</translation>
    </message>
    <message>
        <source>The sensor does not move at all.</source>
        <translation>Le capteur ne bouge pas du tout.</translation>
    </message>
    <message>
        <source>The sensor has no event where the reference was looking.</source>
        <translation>Le capteur n’a aucun événement dans la plage observée par la référence.</translation>
    </message>
    <message>
        <source>The sensor lay still here. Check that it was not worn.</source>
        <translation>Le capteur est resté immobile ici. Vérifiez qu’il n’était pas porté.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. Each part of the recording has its own axes. If the sensor stayed in place, state the axes.</source>
        <translation>Le capteur semble avoir été replacé dans un autre sens vers %1 s. Chaque partie de l’enregistrement a ses propres axes. Si le capteur est resté en place, indiquez les axes.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. The stated axes were used throughout, so they are wrong for a part of the recording.</source>
        <translation>Le capteur semble avoir été replacé dans un autre sens vers %1 s. Les axes indiqués ont servi partout : ils sont donc faux pour une partie de l’enregistrement.</translation>
    </message>
    <message>
        <source>The sensor was turned by %1°.</source>
        <translation>Le capteur était tourné de %1°.</translation>
    </message>
    <message>
        <source>The sensor's estimate, scaled to the tape's distance if there is one.</source>
        <translation>L’estimation du capteur, ramenée à la distance au mètre ruban s’il y en a une.</translation>
    </message>
    <message>
        <source>The sensor's events have no toe-offs.</source>
        <translation>Les événements du capteur ne comprennent aucun décollement des orteils.</translation>
    </message>
    <message>
        <source>The sensor's signal suggests %1 m/s, far from the speed given.</source>
        <translation>Le signal du capteur suggère %1 m/s, loin de la vitesse indiquée.</translation>
    </message>
    <message>
        <source>The sensor's value is far from this. Check the entry and the phases.</source>
        <translation>La valeur du capteur en est éloignée. Vérifiez la saisie et les phases.</translation>
    </message>
    <message>
        <source>The sensor's value, where the tester's is the result.</source>
        <translation>La valeur du capteur, quand celle de l’examinateur est le résultat.</translation>
    </message>
    <message>
        <source>The session has been deleted.</source>
        <translation>La séance a été supprimée.</translation>
    </message>
    <message>
        <source>The sex “%1” is not understood.</source>
        <translation>Le sexe « %1 » n’est pas reconnu.</translation>
    </message>
    <message>
        <source>The share of the time on the move, from rising to sitting down, that is spent frozen.</source>
        <translation>La part du temps en mouvement, du lever à l’assise, passée en freezing.</translation>
    </message>
    <message>
        <source>The sides of some events (%1) follow OpenSim's habit of putting the right foot first.</source>
        <translation>Le côté de certains événements (%1) suit l’usage d’OpenSim, qui place le pied droit en premier.</translation>
    </message>
    <message>
        <source>The signal does not repeat from stride to stride.</source>
        <translation>Le signal ne se répète pas d’un cycle à l’autre.</translation>
    </message>
    <message>
        <source>The signal has no gravity in it, so the vertical axis and the sensor's tilt cannot be found from it. If you can, export the raw acceleration.</source>
        <translation>Le signal ne contient pas la gravité : on ne peut donc en déduire ni l’axe vertical ni l’inclinaison du capteur. Si possible, exportez l’accélération brute.</translation>
    </message>
    <message>
        <source>The signal is clipped: %1 values sit at the end of the sensor's range. Record with a wider range.</source>
        <translation>Le signal est écrêté : %1 valeurs sont à la limite de l’étendue de mesure du capteur. Enregistrez avec une étendue plus large.</translation>
    </message>
    <message>
        <source>The signal is flat or missing during the strides.</source>
        <translation>Le signal est plat ou absent pendant les cycles.</translation>
    </message>
    <message>
        <source>The signal is unlike walking recorded at the lower back. The sensor may have been loose or worn elsewhere, so events and measures may be wrong.</source>
        <translation>Le signal ne ressemble pas à une marche enregistrée dans la région lombaire. Le capteur était peut-être mal fixé ou porté ailleurs : les événements et les mesures peuvent donc être faux.</translation>
    </message>
    <message>
        <source>The signed reports that rest on it are erased as well.</source>
        <translation>Les rapports signés qui en dépendent sont aussi effacés.</translation>
    </message>
    <message>
        <source>The signs are the OpenSim model's own: knee flexion and forward pelvic tilt may be negative.</source>
        <translation>Les signes sont ceux du modèle OpenSim : la flexion du genou et l’antéversion du bassin peuvent être négatives.</translation>
    </message>
    <message>
        <source>The sole's angle to the ground as the foot lands; toes up is positive.</source>
        <translation>L’angle de la semelle avec le sol à la pose du pied ; positif quand les orteils sont relevés.</translation>
    </message>
    <message>
        <source>The sole's steepest angle to the ground as the foot leaves it; toes down is negative.</source>
        <translation>L’angle le plus marqué de la semelle avec le sol quand le pied le quitte ; négatif quand les orteils sont abaissés.</translation>
    </message>
    <message>
        <source>The stand lasted under %1 s, which misses slow sway. Compare it only with stands as short.</source>
        <translation>La station debout a duré moins de %1 s, ce qui omet les oscillations lentes. Ne la comparez qu’à des stations aussi courtes.</translation>
    </message>
    <message>
        <source>The standard deviation of stride time as a percentage of its mean.</source>
        <translation>L’écart type de la durée du cycle, en pourcentage de sa moyenne.</translation>
    </message>
    <message>
        <source>The standard deviation of the filtered vertical acceleration.</source>
        <translation>L’écart type de l’accélération verticale filtrée.</translation>
    </message>
    <message>
        <source>The standard deviation of the time between a foot's toe-offs as a percentage of its mean.</source>
        <translation>L’écart type de la durée entre les décollements des orteils d’un même pied, en pourcentage de sa moyenne.</translation>
    </message>
    <message>
        <source>The start of the recording</source>
        <translation>Début de l’enregistrement</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, and the file's times, which do not fit it, are ignored.</source>
        <translation>La fréquence indiquée de %1 Hz est utilisée, et les temps du fichier, qui n’y correspondent pas, sont ignorés.</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, though the file's own clock gives %2 Hz.</source>
        <translation>La fréquence indiquée de %1 Hz est utilisée, bien que l’horloge du fichier donne %2 Hz.</translation>
    </message>
    <message>
        <source>The steps are taken from the loads under the feet. The file also has acceleration; to read that instead, choose its columns (--columns).</source>
        <translation>Les pas sont tirés des charges sous les pieds. Le fichier contient aussi l’accélération ; pour la lire à la place, choisissez ses colonnes (--columns).</translation>
    </message>
    <message>
        <source>The steps are unclear in this signal. Check the events before you rely on the measures, and that the sensor sat firmly on the lower back.</source>
        <translation>Les pas sont peu nets dans ce signal. Avant de vous fier aux mesures, vérifiez les événements, et que le capteur était bien fixé dans la région lombaire.</translation>
    </message>
    <message>
        <source>The steps cover about %1 m.</source>
        <translation>Les pas couvrent environ %1 m.</translation>
    </message>
    <message>
        <source>The steps' sides are not known, so the passes cannot be pooled by foot. Give the first foot.</source>
        <translation>Le côté des pas est inconnu : les passages ne peuvent donc pas être regroupés par pied. Indiquez le premier pied.</translation>
    </message>
    <message>
        <source>The steps' sides are not known.</source>
        <translation>Le côté des pas est inconnu.</translation>
    </message>
    <message>
        <source>The stored markers, forces or footfalls are damaged.</source>
        <translation>Les marqueurs, forces ou empreintes enregistrés sont endommagés.</translation>
    </message>
    <message>
        <source>The stride time does not vary.</source>
        <translation>La durée du cycle ne varie pas.</translation>
    </message>
    <message>
        <source>The systems mostly disagree on left and right. Either one has its sides swapped, or a pass lies one step off.</source>
        <translation>Les systèmes divergent le plus souvent sur la gauche et la droite. Soit l’un d’eux a les côtés inversés, soit un passage est décalé d’un pas.</translation>
    </message>
    <message>
        <source>The t test compares exactly two groups.</source>
        <translation>Le test t compare exactement deux groupes.</translation>
    </message>
    <message>
        <source>The table ends in the last row that a spreadsheet holds, so the rest of the recording may have been cut off. Open the original file.</source>
        <translation>Le tableau se termine à la dernière ligne que peut contenir un tableur : la suite de l’enregistrement a donc pu être tronquée. Ouvrez le fichier d’origine.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 columns.</source>
        <translation>Le tableau dépasse la limite de %1 colonnes.</translation>
    </message>
    <message>
        <source>The table has more than the limit of 20 million cells.</source>
        <translation>Le tableau dépasse la limite de 20 millions de cellules.</translation>
    </message>
    <message>
        <source>The table has no rows of samples.</source>
        <translation>Le tableau n’a aucune ligne d’échantillons.</translation>
    </message>
    <message>
        <source>The table's %1 columns have no names.</source>
        <translation>Les %1 colonnes du tableau n’ont pas de nom.</translation>
    </message>
    <message>
        <source>The tester's own result. The sensor's is shown beside it.</source>
        <translation>Le résultat de l’examinateur. Celui du capteur figure à côté.</translation>
    </message>
    <message>
        <source>The three acceleration columns name different units.</source>
        <translation>Les trois colonnes d’accélération indiquent des unités différentes.</translation>
    </message>
    <message>
        <source>The three acceleration signals lack a common rate or their calibration.</source>
        <translation>Il manque aux trois signaux d’accélération une fréquence commune ou leur étalonnage.</translation>
    </message>
    <message>
        <source>The time %1 is too large.</source>
        <translation>Le temps %1 est trop grand.</translation>
    </message>
    <message>
        <source>The time columns give different rates. “%1” was used, which gives %2 Hz. If that is wrong, choose the columns (--columns).</source>
        <translation>Les colonnes de temps donnent des fréquences différentes. La colonne « %1 », qui donne %2 Hz, a été utilisée. Si c’est faux, choisissez les colonnes (--columns).</translation>
    </message>
    <message>
        <source>The time that the longest episode lasted.</source>
        <translation>La durée de l’épisode le plus long.</translation>
    </message>
    <message>
        <source>The timed distance divided by the stopwatch's time, or else the speed of the steady steps.</source>
        <translation>La distance chronométrée divisée par le temps au chronomètre, sinon la vitesse des pas réguliers.</translation>
    </message>
    <message>
        <source>The timed distance divided by the time that it took.</source>
        <translation>La distance chronométrée divisée par le temps mis à la parcourir.</translation>
    </message>
    <message>
        <source>The timed speed times the step period of the autocorrelation.</source>
        <translation>La vitesse chronométrée multipliée par la période du pas de l’autocorrélation.</translation>
    </message>
    <message>
        <source>The times are coarser than the samples, so the rows were taken to be evenly spaced. If you know the rate, state it (--rate).</source>
        <translation>Les temps sont moins fins que l’échantillonnage : les lignes ont donc été supposées régulièrement espacées. Si vous connaissez la fréquence, indiquez-la (--rate).</translation>
    </message>
    <message>
        <source>The times are too far apart to be seconds, so they are taken to be milliseconds.</source>
        <translation>Les temps sont trop espacés pour être des secondes : ils sont donc supposés être en millisecondes.</translation>
    </message>
    <message>
        <source>The times pass the limit of %1 days or of %2 gaps.</source>
        <translation>Les temps dépassent la limite de %1 jours ou de %2 lacunes.</translation>
    </message>
    <message>
        <source>The times were read as seconds, but are too far apart for steps. If they are milliseconds, name the column time_ms.</source>
        <translation>Les temps ont été lus en secondes, mais sont trop espacés pour des pas. S’il s’agit de millisecondes, nommez la colonne time_ms.</translation>
    </message>
    <message>
        <source>The toe-off in this step belongs to the foot that is standing.</source>
        <translation>Le décollement des orteils de ce pas est attribué au pied en appui.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes earlier than usual.</source>
        <translation>Le décollement des orteils de ce pas survient plus tôt que d’habitude.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes later than usual.</source>
        <translation>Le décollement des orteils de ce pas survient plus tard que d’habitude.</translation>
    </message>
    <message>
        <source>The toe-offs of one or both feet were found with low confidence.</source>
        <translation>Les décollements des orteils d’un pied ou des deux ont été trouvés avec une faible confiance.</translation>
    </message>
    <message>
        <source>The treadmill set the speed.</source>
        <translation>Le tapis roulant imposait la vitesse.</translation>
    </message>
    <message>
        <source>The trunk rises as in steps of %1 m, which are too long for so slow a cadence.</source>
        <translation>Le tronc s’élève comme pour des pas de %1 m, trop longs pour une cadence aussi lente.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning at the far mark.</source>
        <translation>La vitesse de rotation maximale du tronc au repère.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning, averaged over the turns.</source>
        <translation>La vitesse de rotation maximale du tronc, en moyenne sur les virages.</translation>
    </message>
    <message>
        <source>The two are equal in every case.</source>
        <translation>Les deux valeurs sont égales dans tous les cas.</translation>
    </message>
    <message>
        <source>The two are of different tests.</source>
        <translation>Les deux proviennent de tests différents.</translation>
    </message>
    <message>
        <source>The two feet are hardly ever down together. Unless this is running, the switches are under the heels only and the toe-offs are wrong, or they read low when pressed and must be set to inverted.</source>
        <translation>Les deux pieds ne sont presque jamais au sol ensemble. Sauf s’il s’agit de course, soit les contacteurs ne sont que sous les talons et les décollements des orteils sont faux, soit leur signal est bas à l’appui et il faut les déclarer inversés.</translation>
    </message>
    <message>
        <source>The two heel files have no clock in common, so they are taken to start together.</source>
        <translation>Les deux fichiers des talons n’ont pas d’horloge commune : ils sont supposés commencer ensemble.</translation>
    </message>
    <message>
        <source>The two lie %1 days apart, so the person may have changed.</source>
        <translation>%1 jours les séparent ; la personne a pu changer.</translation>
    </message>
    <message>
        <source>The two were done under different conditions.</source>
        <translation>Les deux ont été réalisés dans des conditions différentes.</translation>
    </message>
    <message>
        <source>The two were measured with different equipment, methods or settings.</source>
        <translation>Les deux ont été mesurés avec des appareils, méthodes ou réglages différents.</translation>
    </message>
    <message>
        <source>The value is the same in every case.</source>
        <translation>La valeur est la même dans tous les cas.</translation>
    </message>
    <message>
        <source>The value of 1 g (--scale) must be from %1 to %2.</source>
        <translation>La valeur de 1 g (--scale) doit être comprise entre %1 et %2.</translation>
    </message>
    <message>
        <source>The values are taken to be raw counts, %1 to 1 g.</source>
        <translation>Les valeurs sont supposées être des unités brutes, à raison de %1 pour 1 g.</translation>
    </message>
    <message>
        <source>The values do not vary from case to case.</source>
        <translation>Les valeurs ne varient pas d’un cas à l’autre.</translation>
    </message>
    <message>
        <source>The values do not vary within either group.</source>
        <translation>Les valeurs ne varient dans aucun des deux groupes.</translation>
    </message>
    <message>
        <source>The visit has been signed.</source>
        <translation>La visite a été signée.</translation>
    </message>
    <message>
        <source>The visit has changed meanwhile, so it was not signed.</source>
        <translation>La visite a changé entre-temps ; elle n’a donc pas été signée.</translation>
    </message>
    <message>
        <source>The visit of %1 has changed, so its signature was lifted. The signed report is kept.</source>
        <translation>La visite du %1 a changé ; sa signature a donc été levée. Le rapport signé est conservé.</translation>
    </message>
    <message>
        <source>The visit of that day is signed, so this trial is left out of its results until you count it in.</source>
        <translation>La visite de ce jour est signée ; cet essai est donc exclu des résultats tant que vous ne l’y comptez pas.</translation>
    </message>
    <message>
        <source>The walking goes on well past the end of the test.</source>
        <translation>La marche se poursuit bien après la fin du test.</translation>
    </message>
    <message>
        <source>The walks are from different days, so a change in the person passes for an effect of speed.</source>
        <translation>Les séquences datent de jours différents : un changement chez la personne passe donc pour un effet de la vitesse.</translation>
    </message>
    <message>
        <source>The walkway export has no footfalls with a time of first contact.</source>
        <translation>L’export du tapis instrumenté n’a aucune empreinte avec un instant de premier contact.</translation>
    </message>
    <message>
        <source>The wear and the sampled walks of daily life have not been reviewed.</source>
        <translation>Le port et l’échantillon de marches de la vie quotidienne n’ont pas été vérifiés.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off.</source>
        <translation>Le classeur est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit for xlsx files.</source>
        <translation>Le classeur dépasse la taille limite des fichiers xlsx.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of 128 MiB for xls files.</source>
        <translation>Le classeur dépasse la limite de 128 Mio des fichiers xls.</translation>
    </message>
    <message>
        <source>The zip file has more than the limit of %1 members.</source>
        <translation>Le fichier zip dépasse la limite de %1 éléments.</translation>
    </message>
    <message>
        <source>The zip file is packed by an unusual method.</source>
        <translation>Le fichier zip est compressé par une méthode inhabituelle.</translation>
    </message>
    <message>
        <source>The zip file is protected by a password.</source>
        <translation>Le fichier zip est protégé par un mot de passe.</translation>
    </message>
    <message>
        <source>Their ratio</source>
        <translation>Leur rapport</translation>
    </message>
    <message>
        <source>Their times may be in milliseconds, or on another clock.</source>
        <translation>Leurs temps sont peut-être en millisecondes, ou d’une autre horloge.</translation>
    </message>
    <message>
        <source>There are no heel strikes to place it by. Give its offset.</source>
        <translation>Aucune attaque du talon ne permet de le placer. Indiquez son décalage.</translation>
    </message>
    <message>
        <source>There are no steps to measure.</source>
        <translation>Il n’y a aucun pas à mesurer.</translation>
    </message>
    <message>
        <source>There are no steps with a signal that moves.</source>
        <translation>Aucun pas ne présente de signal qui varie.</translation>
    </message>
    <message>
        <source>There are no steps.</source>
        <translation>Il n’y a aucun pas.</translation>
    </message>
    <message>
        <source>There are no toe-offs between the heel strikes.</source>
        <translation>Il n’y a aucun décollement des orteils entre les attaques du talon.</translation>
    </message>
    <message>
        <source>There are steps or other large movements. Check the span of quiet standing.</source>
        <translation>Il y a des pas ou d’autres grands mouvements. Vérifiez la plage de station debout immobile.</translation>
    </message>
    <message>
        <source>There are too few bouts of this length.</source>
        <translation>Il y a trop peu de séquences de cette durée.</translation>
    </message>
    <message>
        <source>There are too few people in each group to tell people from groups.</source>
        <translation>Il y a trop peu de personnes par groupe pour distinguer l’effet des personnes de celui des groupes.</translation>
    </message>
    <message>
        <source>There are too few samples to find steps. Record at 50 a second or more.</source>
        <translation>Il y a trop peu d’échantillons pour trouver des pas. Enregistrez à 50 par seconde ou plus.</translation>
    </message>
    <message>
        <source>There are too few steps.</source>
        <translation>Le nombre de pas est insuffisant.</translation>
    </message>
    <message>
        <source>There is already a file of this name, and it is not a backup of this database.</source>
        <translation>Un fichier de ce nom existe déjà, et ce n’est pas une sauvegarde de cette base de données.</translation>
    </message>
    <message>
        <source>There is already a file of this name.</source>
        <translation>Un fichier porte déjà ce nom.</translation>
    </message>
    <message>
        <source>There is already a patient with the ID “%1”.</source>
        <translation>Un patient porte déjà l’identifiant « %1 ».</translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation>Il n’y a pas de colonne « %1 ».</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are numbered 1 to %2.</source>
        <translation>Il n’y a pas de colonne « %1 ». Les colonnes sont numérotées de 1 à %2.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Il n’y a pas de colonne « %1 ». Les colonnes sont : %2.</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>Aucun écran n’est disponible pour ouvrir la fenêtre.</translation>
    </message>
    <message>
        <source>There is no earlier value.</source>
        <translation>Il n’y a pas de valeur antérieure.</translation>
    </message>
    <message>
        <source>There is no later value.</source>
        <translation>Il n’y a pas de valeur ultérieure.</translation>
    </message>
    <message>
        <source>There is no method called “%1”.</source>
        <translation>Aucune méthode ne s’appelle « %1 ».</translation>
    </message>
    <message>
        <source>There is no score. %1</source>
        <translation>Il n’y a pas de score. %1</translation>
    </message>
    <message>
        <source>There is no session %1.</source>
        <translation>Il n’y a pas de séance %1.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>There is no whole stride of a known foot.</source>
        <translation>Il n’y a aucun cycle complet d’un pied connu.</translation>
    </message>
    <message>
        <source>There is one footswitch and it has no side, so its steps are really strides.</source>
        <translation>Il n’y a qu’un contacteur plantaire, sans côté : ses pas sont donc en réalité des cycles de marche.</translation>
    </message>
    <message>
        <source>There is one heel strike too many here.</source>
        <translation>Il y a ici une attaque du talon en trop.</translation>
    </message>
    <message>
        <source>These are envelopes of the voltage as recorded. Their height depends on the electrodes, so compare only their timing.</source>
        <translation>Ce sont les enveloppes de la tension enregistrée. Leur hauteur dépend des électrodes ; ne comparez que leur chronologie.</translation>
    </message>
    <message>
        <source>These are the numbers that were signed in gaitdesk 0.1. Its estimate of speed and step length is too high in slow walkers, and its intervals leave out the method's error.</source>
        <translation>Ce sont les valeurs signées dans gaitdesk 0.1. Cette version surestime la vitesse et la longueur du pas chez les marcheurs lents, et ses intervalles omettent l’erreur de la méthode.</translation>
    </message>
    <message>
        <source>These backups and patient files still hold it:</source>
        <translation>Ces sauvegardes et fichiers patient le contiennent encore :</translation>
    </message>
    <message>
        <source>These could not be read, and may still hold it:</source>
        <translation>Ces fichiers n’ont pas pu être lus et le contiennent peut-être encore :</translation>
    </message>
    <message>
        <source>These describe this walk only. Steady steps differ little, which keeps ICC and r low even when the errors are small.</source>
        <translation>Ces valeurs ne décrivent que cette séquence. Des pas réguliers diffèrent peu, si bien que l’ICC et r restent bas même quand les erreurs sont faibles.</translation>
    </message>
    <message>
        <source>These particulars differ in the file, and stay as they are here: %1.</source>
        <translation>Ces renseignements diffèrent dans le fichier et restent inchangés ici : %1.</translation>
    </message>
    <message>
        <source>These particulars were empty here, and are taken from the file: %1.</source>
        <translation>Ces renseignements étaient vides ici et sont repris du fichier : %1.</translation>
    </message>
    <message>
        <source>These stored reports hold some of the same data, and are erased as well:</source>
        <translation>Ces rapports enregistrés contiennent une partie des mêmes données et seront effacés eux aussi :</translation>
    </message>
    <message>
        <source>These values are in doubt: see the warnings.</source>
        <translation>Ces valeurs sont douteuses : voir les avertissements.</translation>
    </message>
    <message>
        <source>These values give no result. Check: %1.</source>
        <translation>Ces valeurs ne donnent aucun résultat. Vérifiez : %1.</translation>
    </message>
    <message>
        <source>These videos are outside the database. Purging does not erase them, so delete them yourself:</source>
        <translation>Ces vidéos sont hors de la base de données. La purge ne les efface pas ; supprimez-les vous-même :</translation>
    </message>
    <message>
        <source>They are &amp;different people.</source>
        <translation>Ce sont des personnes &amp;différentes.</translation>
    </message>
    <message>
        <source>They are the &amp;same person.</source>
        <translation>C’est la &amp;même personne.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds counts that only the maker's software can calibrate.</source>
        <translation>Ce fichier ActiGraph contient des unités brutes que seul le logiciel du fabricant peut étalonner.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds only summaries, not raw acceleration.</source>
        <translation>Ce fichier ActiGraph ne contient que des résumés, et non l’accélération brute.</translation>
    </message>
    <message>
        <source>This ActiGraph file is damaged or cut off before its first sample.</source>
        <translation>Ce fichier ActiGraph est endommagé ou tronqué avant son premier échantillon.</translation>
    </message>
    <message>
        <source>This ActiLife file holds activity counts for each epoch, not acceleration.</source>
        <translation>Ce fichier ActiLife contient des comptes d’activité par époque, et non l’accélération.</translation>
    </message>
    <message>
        <source>This Axivity file ends before its first block of samples.</source>
        <translation>Ce fichier Axivity se termine avant son premier bloc d’échantillons.</translation>
    </message>
    <message>
        <source>This Delsys export has no acceleration columns.</source>
        <translation>Cet export Delsys n’a pas de colonnes d’accélération.</translation>
    </message>
    <message>
        <source>This GENEActiv file holds summaries for each epoch, not raw acceleration.</source>
        <translation>Ce fichier GENEActiv contient des résumés par époque, et non l’accélération brute.</translation>
    </message>
    <message>
        <source>This HDF5 file is damaged or cut off.</source>
        <translation>Ce fichier HDF5 est endommagé ou tronqué.</translation>
    </message>
    <message>
        <source>This HDF5 file is packed by a method that needs a plug-in.</source>
        <translation>Ce fichier HDF5 est compressé par une méthode qui exige un module externe.</translation>
    </message>
    <message>
        <source>This MAT file is big-endian, which gaitdesk does not read.</source>
        <translation>Ce fichier MAT est gros-boutiste, ce que gaitdesk ne lit pas.</translation>
    </message>
    <message>
        <source>This MetaMotion file is from another sensor than the accelerometer.</source>
        <translation>Ce fichier MetaMotion provient d’un autre capteur que l’accéléromètre.</translation>
    </message>
    <message>
        <source>This Physics Toolbox file lacks an axis of acceleration.</source>
        <translation>Il manque un axe d’accélération dans ce fichier Physics Toolbox.</translation>
    </message>
    <message>
        <source>This Sensor Logger file is from another sensor than the accelerometer.</source>
        <translation>Ce fichier Sensor Logger provient d’un autre capteur que l’accéléromètre.</translation>
    </message>
    <message>
        <source>This Shimmer export has no calibrated acceleration.</source>
        <translation>Cet export Shimmer n’a pas d’accélération étalonnée.</translation>
    </message>
    <message>
        <source>This Xsens export has no acceleration columns.</source>
        <translation>Cet export Xsens n’a pas de colonnes d’accélération.</translation>
    </message>
    <message>
        <source>This binary file is in no format that gaitdesk reads.</source>
        <translation>Ce fichier binaire n’est dans aucun format que gaitdesk sait lire.</translation>
    </message>
    <message>
        <source>This does not look like level walking, so it is left out of the measures. Check that it is not.</source>
        <translation>Cela ne ressemble pas à de la marche à plat, et est donc exclu des mesures. Vérifiez que c’est exact.</translation>
    </message>
    <message>
        <source>This does not look like the chosen test.</source>
        <translation>Cela ne ressemble pas au test choisi.</translation>
    </message>
    <message>
        <source>This file belongs to a database that is in use.</source>
        <translation>Ce fichier appartient à une base de données en cours d’utilisation.</translation>
    </message>
    <message>
        <source>This file describes a BIDS recording, but holds no samples.</source>
        <translation>Ce fichier décrit un enregistrement BIDS, mais ne contient aucun échantillon.</translation>
    </message>
    <message>
        <source>This file holds one exported patient, and is not a backup.</source>
        <translation>Ce fichier contient un patient exporté ; ce n’est pas une sauvegarde.</translation>
    </message>
    <message>
        <source>This heel strike comes before the same foot's toe-off.</source>
        <translation>Cette attaque du talon précède le décollement des orteils du même pied.</translation>
    </message>
    <message>
        <source>This heel strike comes early: its step is short and the next is long.</source>
        <translation>Cette attaque du talon est précoce : son pas est bref et le suivant est long.</translation>
    </message>
    <message>
        <source>This heel strike comes late: its step is long and the next is short.</source>
        <translation>Cette attaque du talon est tardive : son pas est long et le suivant est bref.</translation>
    </message>
    <message>
        <source>This heel strike has no side.</source>
        <translation>Cette attaque du talon n’a pas de côté.</translation>
    </message>
    <message>
        <source>This insole export does not show which columns are left and which are right.</source>
        <translation>Cet export de semelles n’indique pas quelles colonnes sont à gauche et lesquelles à droite.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the recording itself.</source>
        <translation>Il s’agit d’un pointeur Git LFS, et non de l’enregistrement lui-même.</translation>
    </message>
    <message>
        <source>This is a PDF or a picture, not a recording.</source>
        <translation>Il s’agit d’un PDF ou d’une image, et non d’un enregistrement.</translation>
    </message>
    <message>
        <source>This is a database, not a recording.</source>
        <translation>Il s’agit d’une base de données, et non d’un enregistrement.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Il s’agit d’un dossier.</translation>
    </message>
    <message>
        <source>This is a spreadsheet saved as XML.</source>
        <translation>Il s’agit d’un classeur enregistré en XML.</translation>
    </message>
    <message>
        <source>This is a synthetic demo recording, made by gaitdesk. It is not from a person.</source>
        <translation>Ceci est un enregistrement synthétique de démonstration, produit par gaitdesk. Il ne provient pas d’une personne.</translation>
    </message>
    <message>
        <source>This is a web page or XML, not a recording. A download may have failed.</source>
        <translation>Il s’agit d’une page web ou de XML, et non d’un enregistrement. Un téléchargement a peut-être échoué.</translation>
    </message>
    <message>
        <source>This is an HDF5 file, and the HDF5 library is not installed.</source>
        <translation>Il s’agit d’un fichier HDF5, et la bibliothèque HDF5 n’est pas installée.</translation>
    </message>
    <message>
        <source>This is an Office document that gaitdesk cannot read. It may be damaged, have a password, or be no workbook.</source>
        <translation>Il s’agit d’un document Office que gaitdesk ne peut pas lire. Il est peut-être endommagé, protégé par un mot de passe, ou ce n’est pas un classeur.</translation>
    </message>
    <message>
        <source>This is an archive inside another, or of a kind that gaitdesk does not unpack.</source>
        <translation>Il s’agit d’une archive contenue dans une autre, ou d’un type que gaitdesk ne décompresse pas.</translation>
    </message>
    <message>
        <source>This is an iPhone's recording, so the signs of its acceleration were reversed to keep left and right true.</source>
        <translation>Cet enregistrement vient d’un iPhone : les signes de l’accélération ont été inversés pour que la gauche et la droite restent justes.</translation>
    </message>
    <message>
        <source>This is no video that gaitdesk can read, or it is damaged.</source>
        <translation>Ce n’est pas une vidéo que gaitdesk peut lire, ou elle est endommagée.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk database.</source>
        <translation>Il ne s’agit pas d’une base de données gaitdesk.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk patient file, or it is damaged.</source>
        <translation>Ce fichier n’est pas un fichier patient gaitdesk, ou il est endommagé.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Il ne s’agit pas d’un fichier ordinaire.</translation>
    </message>
    <message>
        <source>This is not the video that was attached as “%1”.</source>
        <translation>Ce n’est pas la vidéo qui a été jointe sous le nom « %1 ».</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>Il s’agit de la base de données elle-même.</translation>
    </message>
    <message>
        <source>This is the left foot's mean.</source>
        <translation>Il s’agit de la moyenne du pied gauche.</translation>
    </message>
    <message>
        <source>This is the mean over uneven steps; distance over time is %1 m/s.</source>
        <translation>C’est une moyenne sur des pas inégaux ; la distance divisée par le temps donne %1 m/s.</translation>
    </message>
    <message>
        <source>This is the mean percentage of the stride.</source>
        <translation>Il s’agit du pourcentage moyen du cycle.</translation>
    </message>
    <message>
        <source>This is the mean.</source>
        <translation>Il s’agit de la moyenne.</translation>
    </message>
    <message>
        <source>This is the right foot's mean.</source>
        <translation>Il s’agit de la moyenne du pied droit.</translation>
    </message>
    <message>
        <source>This is the root of the mean of the left and the right variance.</source>
        <translation>Il s’agit de la racine carrée de la moyenne des variances gauche et droite.</translation>
    </message>
    <message>
        <source>This is the size of the difference between the left and the right mean.</source>
        <translation>Il s’agit de la différence absolue entre les moyennes gauche et droite.</translation>
    </message>
    <message>
        <source>This is the size of the left-right difference in each pass, averaged over passes.</source>
        <translation>Il s’agit de la différence absolue gauche-droite à chaque passage, moyennée sur les passages.</translation>
    </message>
    <message>
        <source>This is the standard deviation, left and right together.</source>
        <translation>Il s’agit de l’écart type, gauche et droite réunies.</translation>
    </message>
    <message>
        <source>This line is longer than the limit of 1 MiB, so the file is not a table.</source>
        <translation>Cette ligne dépasse la limite de 1 Mio : le fichier n’est donc pas un tableau.</translation>
    </message>
    <message>
        <source>This looks like freezing. Check that it is, and where it starts and ends.</source>
        <translation>Cela ressemble à un freezing. Vérifiez que c’en est un, ainsi que son début et sa fin.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough, and so are its stance, swing and support times.</source>
        <translation>Les décollements des orteils de cette méthode sont approximatifs, de même que ses durées d’appui, d’oscillation, de simple et de double appui.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough.</source>
        <translation>Les décollements des orteils de cette méthode sont approximatifs.</translation>
    </message>
    <message>
        <source>This model counts each person's own change between conditions as noise, so it is slow to find a disagreement. The ANOVA of the error is the sharper test.</source>
        <translation>Ce modèle traite comme du bruit le changement propre à chaque personne entre les conditions : il détecte donc mal une discordance. L’ANOVA de l’erreur est le test le plus sensible.</translation>
    </message>
    <message>
        <source>This recording was hard to measure, so its values are uncertain.</source>
        <translation>Cet enregistrement était difficile à mesurer ; ses valeurs sont donc incertaines.</translation>
    </message>
    <message>
        <source>This result is on the better side of that cut-off.</source>
        <translation>Ce résultat est du côté favorable de ce seuil.</translation>
    </message>
    <message>
        <source>This result is on the worse side of that cut-off.</source>
        <translation>Ce résultat est du côté défavorable de ce seuil.</translation>
    </message>
    <message>
        <source>This rise or sitting down is faint. Check that it is one, and where it starts and ends.</source>
        <translation>Ce lever ou cette assise est peu net. Vérifiez sa réalité, ainsi que son début et sa fin.</translation>
    </message>
    <message>
        <source>This row has more cells (%1) than there are column names (%2).</source>
        <translation>Cette ligne a plus de cellules (%1) qu’il n’y a de noms de colonnes (%2).</translation>
    </message>
    <message>
        <source>This row has no mean and no limit.</source>
        <translation>Cette ligne n’a ni moyenne ni limite.</translation>
    </message>
    <message>
        <source>This row has no possible per cent, mean and SD.</source>
        <translation>Cette ligne n’a pas de pourcentage, de moyenne et d’écart-type possibles.</translation>
    </message>
    <message>
        <source>This seems to be a recording of EMG alone.</source>
        <translation>Il semble s’agir d’un enregistrement d’EMG seul.</translation>
    </message>
    <message>
        <source>This seems to be a summary of results from a walkway or another gait system. It has no time for each footfall.</source>
        <translation>Il semble s’agir d’un résumé des résultats d’un tapis instrumenté ou d’un autre système d’analyse de la marche. Il ne donne pas le temps de chaque empreinte.</translation>
    </message>
    <message>
        <source>This seems to be the export of a motion-capture suit or a body model, with segments or joint angles.</source>
        <translation>Il semble s’agir de l’export d’une combinaison de capture du mouvement ou d’un modèle du corps, avec des segments ou des angles articulaires.</translation>
    </message>
    <message>
        <source>This seems to be the export of pressure insoles or a pressure mat, in a layout that gaitdesk does not know.</source>
        <translation>Il semble s’agir de l’export de semelles ou d’un tapis de pression, dans une disposition que gaitdesk ne connaît pas.</translation>
    </message>
    <message>
        <source>This step has more than one toe-off.</source>
        <translation>Ce pas a plusieurs décollements des orteils.</translation>
    </message>
    <message>
        <source>This step has no toe-off.</source>
        <translation>Ce pas n’a aucun décollement des orteils.</translation>
    </message>
    <message>
        <source>This step is as long as a stride: a heel strike seems to be missing.</source>
        <translation>Ce pas dure autant qu’un cycle : il semble manquer une attaque du talon.</translation>
    </message>
    <message>
        <source>This step takes %1 s, where this foot's steps around it take %2 s.</source>
        <translation>Ce pas dure %1 s, alors que les pas voisins du même pied durent %2 s.</translation>
    </message>
    <message>
        <source>This test needs a recording.</source>
        <translation>Ce test nécessite un enregistrement.</translation>
    </message>
    <message>
        <source>This text is in no format that gaitdesk reads, and holds no table with three columns of numbers.</source>
        <translation>Ce texte n’est dans aucun format que gaitdesk sait lire, et ne contient aucun tableau à trois colonnes de nombres.</translation>
    </message>
    <message>
        <source>This walk is unlike those that the estimate was trained on, so it may lie outside its interval. Time a known distance.</source>
        <translation>Cette marche diffère de celles sur lesquelles l’estimation a été entraînée : celle-ci peut sortir de son intervalle. Chronométrez une distance connue.</translation>
    </message>
    <message>
        <source>This walk stands for its part of the recording. Check that it is level walking, and that its steps were found.</source>
        <translation>Cette marche représente sa partie de l’enregistrement. Vérifiez qu’il s’agit de marche à plat et que ses pas ont été trouvés.</translation>
    </message>
    <message>
        <source>This was not measured in these steps.</source>
        <translation>Cela n’a pas été mesuré sur ces pas.</translation>
    </message>
    <message>
        <source>Those stops together.</source>
        <translation>Le total de ces arrêts.</translation>
    </message>
    <message>
        <source>Three different columns are needed, or four with the time.</source>
        <translation>Il faut trois colonnes différentes, ou quatre avec le temps.</translation>
    </message>
    <message>
        <source>Three stages (Sejdić 2016)</source>
        <translation>Trois étapes (Sejdić 2016)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Temps (s)</translation>
    </message>
    <message>
        <source>Time at rest</source>
        <translation>Temps de repos</translation>
    </message>
    <message>
        <source>Time by stopwatch</source>
        <translation>Temps au chronomètre</translation>
    </message>
    <message>
        <source>Time for five rises</source>
        <translation>Temps pour cinq levers</translation>
    </message>
    <message>
        <source>Time for that distance</source>
        <translation>Temps sur cette distance</translation>
    </message>
    <message>
        <source>Time from the heel strike (s)</source>
        <translation>Temps depuis l’attaque du talon (s)</translation>
    </message>
    <message>
        <source>Time frozen</source>
        <translation>Temps en freezing</translation>
    </message>
    <message>
        <source>Time goes back by %1 s after sample %2.</source>
        <translation>Le temps recule de %1 s après l’échantillon %2.</translation>
    </message>
    <message>
        <source>Time goes back from %1 s to %2 s.</source>
        <translation>Le temps recule, passant de %1 s à %2 s.</translation>
    </message>
    <message>
        <source>Time of a rise</source>
        <translation>Durée d’un lever</translation>
    </message>
    <message>
        <source>Time of each rise</source>
        <translation>Durée de chaque lever</translation>
    </message>
    <message>
        <source>Time stood</source>
        <translation>Temps debout</translation>
    </message>
    <message>
        <source>Timed Up and Go</source>
        <translation>Timed Up and Go</translation>
    </message>
    <message>
        <source>Timed distance</source>
        <translation>Distance chronométrée</translation>
    </message>
    <message>
        <source>Timed walk</source>
        <translation>Marche en temps fixé</translation>
    </message>
    <message>
        <source>Times are in seconds. Shaded spans are left out of the measures.</source>
        <translation>Les temps sont en secondes. Les plages grisées sont écartées des mesures.</translation>
    </message>
    <message>
        <source>Times its factor, this is the pendulum (Del Din 2016), unless a sensor height is given.</source>
        <translation>Multipliée par son facteur, elle donne le pendule (Del Din 2016), sauf si la hauteur du capteur est indiquée.</translation>
    </message>
    <message>
        <source>Timing bias, sensor − reference (ms)</source>
        <translation>Biais temporel, capteur − référence (ms)</translation>
    </message>
    <message>
        <source>Timing spread, SD (ms)</source>
        <translation>Dispersion temporelle, ET (ms)</translation>
    </message>
    <message>
        <source>Toe height</source>
        <translation>Hauteur des orteils</translation>
    </message>
    <message>
        <source>Toe-off</source>
        <translation>Décollement des orteils</translation>
    </message>
    <message>
        <source>Toe-off at</source>
        <translation>Décollement des orteils à</translation>
    </message>
    <message>
        <source>Toe-off of unknown side</source>
        <translation>Décollement des orteils de côté inconnu</translation>
    </message>
    <message>
        <source>Toe-off window</source>
        <translation>Fenêtre du décollement</translation>
    </message>
    <message>
        <source>Toe-offs</source>
        <translation>Décollements des orteils</translation>
    </message>
    <message>
        <source>Too few cases: %1, where at least %2 are needed.</source>
        <translation>Trop peu de cas : %1, alors qu’il en faut au moins %2.</translation>
    </message>
    <message>
        <source>Too few cases: each group needs at least 2.</source>
        <translation>Trop peu de cas : il en faut au moins 2 par groupe.</translation>
    </message>
    <message>
        <source>Too few events match.</source>
        <translation>Trop peu d’événements sont appariés.</translation>
    </message>
    <message>
        <source>Too few people were measured more than once for a model with a random intercept.</source>
        <translation>Trop peu de personnes ont été mesurées plusieurs fois pour un modèle à ordonnée à l’origine aléatoire.</translation>
    </message>
    <message>
        <source>Too few steps: it needs at least %1.</source>
        <translation>Trop peu de pas : il en faut au moins %1.</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>Temps total</translation>
    </message>
    <message>
        <source>Traces of it may remain in the file until gaitdesk can write the file anew. It will keep trying.</source>
        <translation>Des traces peuvent en subsister dans le fichier jusqu’à ce que gaitdesk puisse le réécrire. Il continuera d’essayer.</translation>
    </message>
    <message>
        <source>Traces: %1</source>
        <translation>Tracés : %1</translation>
    </message>
    <message>
        <source>Traces: %1 (%2)</source>
        <translation>Tracés : %1 (%2)</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Évolution</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Essais</translation>
    </message>
    <message>
        <source>Trials from a model with other signs are left out of the curves.</source>
        <translation>Les essais d’un modèle aux signes différents sont exclus des courbes.</translation>
    </message>
    <message>
        <source>Trials: %1.</source>
        <translation>Essais : %1.</translation>
    </message>
    <message>
        <source>Trim %1: %2</source>
        <translation>Ajuster %1 : %2</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>Réessayez quand il aura terminé.</translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>a part of a walk</comment>
        <translation>Virage</translation>
    </message>
    <message>
        <source>Turn and sit</source>
        <translation>Virage et assise</translation>
    </message>
    <message>
        <source>Turn angle</source>
        <translation>Angle de virage</translation>
    </message>
    <message>
        <source>Turn duration</source>
        <translation>Durée de virage</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Virages</translation>
    </message>
    <message>
        <source>Turns a day</source>
        <translation>Virages par jour</translation>
    </message>
    <message>
        <source>Two left heel strikes follow each other.</source>
        <translation>Deux attaques du talon gauche se suivent.</translation>
    </message>
    <message>
        <source>Two passes lie on the same steps, so at least one is in the wrong place. A walkway that restarts its clock needs an offset for each pass.</source>
        <translation>Deux passages recouvrent les mêmes pas : au moins l’un d’eux est donc mal placé. Un tapis instrumenté qui remet son horloge à zéro exige un décalage par passage.</translation>
    </message>
    <message>
        <source>Two right heel strikes follow each other.</source>
        <translation>Deux attaques du talon droit se suivent.</translation>
    </message>
    <message>
        <source>Two strikes at once</source>
        <translation>Deux attaques simultanées</translation>
    </message>
    <message>
        <source>Two-minute walk</source>
        <translation>Test de marche de deux minutes</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Annuler : %1</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <comment>kind of backup</comment>
        <translation>Inachevée</translation>
    </message>
    <message>
        <source>Unknown side</source>
        <translation>Côté inconnu</translation>
    </message>
    <message>
        <source>Unless this is running, left and right may be swapped in the heel strikes, toe-offs or markers.</source>
        <translation>À moins qu’il s’agisse de course, la gauche et la droite sont peut-être inversées dans les attaques du talon, les décollements des orteils ou les marqueurs.</translation>
    </message>
    <message>
        <source>Unpack it and open the recording itself.</source>
        <translation>Décompressez-le et ouvrez l’enregistrement lui-même.</translation>
    </message>
    <message>
        <source>Update gaitdesk on this computer.</source>
        <translation>Mettez gaitdesk à jour sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Upper limit (95 % CI)</source>
        <translation>Limite sup. (IC 95 %)</translation>
    </message>
    <message>
        <source>Upright lines mark toe-off.</source>
        <translation>Les traits verticaux marquent le décollement des orteils.</translation>
    </message>
    <message>
        <source>Use a column name of summary.csv, such as speed_m_s.</source>
        <translation>Utilisez un nom de colonne de summary.csv, par exemple speed_m_s.</translation>
    </message>
    <message>
        <source>Use another database…</source>
        <translation>Utiliser une autre base de données…</translation>
    </message>
    <message>
        <source>Use this computer's own database</source>
        <translation>Utiliser la base de données de cet ordinateur</translation>
    </message>
    <message>
        <source>Usual pace</source>
        <translation>Allure spontanée</translation>
    </message>
    <message>
        <source>Usual speed</source>
        <translation>Vitesse habituelle</translation>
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
        <translation>V (normalisé)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (haut)</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as named in the file.</source>
        <translation>V, ML, AP = %1, selon les noms dans le fichier.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as stated by the user.</source>
        <translation>V, ML, AP = %1, selon l’utilisateur.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, found from the data.</source>
        <translation>V, ML, AP = %1, d’après les données.</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Valide</translation>
    </message>
    <message>
        <source>Valid days</source>
        <translation>Jours valides</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Étude de validation</translation>
    </message>
    <message>
        <source>Valleys</source>
        <translation>Creux</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Variability, all steps (Del Din)</source>
        <translation>Variabilité, tous les pas (Del Din)</translation>
    </message>
    <message>
        <source>Variability, sides pooled (Godfrey)</source>
        <translation>Variabilité, côtés combinés (Godfrey)</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Vertical acceleration</source>
        <translation>Accélération verticale</translation>
    </message>
    <message>
        <source>Vertical force</source>
        <translation>Force verticale</translation>
    </message>
    <message>
        <source>Walk</source>
        <comment>a clinical test</comment>
        <translation>Marche</translation>
    </message>
    <message>
        <source>Walk %1</source>
        <translation>Séquence %1</translation>
    </message>
    <message>
        <source>Walk back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Walk out</source>
        <translation>Aller</translation>
    </message>
    <message>
        <source>Walk to check</source>
        <translation>Marche à vérifier</translation>
    </message>
    <message>
        <source>Walking</source>
        <comment>time spent walking</comment>
        <translation>Temps de marche</translation>
    </message>
    <message>
        <source>Walking a day</source>
        <translation>Marche par jour</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Marche par jour</translation>
    </message>
    <message>
        <source>Walks</source>
        <translation>Séquences</translation>
    </message>
    <message>
        <source>Walkway</source>
        <translation>Tapis instrumenté</translation>
    </message>
    <message>
        <source>Warnings withheld from this pseudonymised copy: %1. See the session itself.</source>
        <translation>Avertissements omis de cette copie pseudonymisée : %1. Consultez la séance elle-même.</translation>
    </message>
    <message>
        <source>Wavelet (Del Din 2016)</source>
        <translation>Ondelette (Del Din 2016)</translation>
    </message>
    <message>
        <source>Wavelet width</source>
        <translation>Largeur de l’ondelette</translation>
    </message>
    <message>
        <source>Wear, stairs and cycling were not looked for. Find the steps again to get them.</source>
        <translation>Le port, les escaliers et le vélo n’ont pas été recherchés. Relancez la détection des pas pour les obtenir.</translation>
    </message>
    <message>
        <source>What a tenth of a day's bouts exceed, averaged over the valid days.</source>
        <translation>Ce que dépasse un dixième des séquences d’un jour, en moyenne sur les jours valides.</translation>
    </message>
    <message>
        <source>Where the network sees heel strikes</source>
        <translation>Où le réseau voit des attaques du talon</translation>
    </message>
    <message>
        <source>Where the network sees toe-offs</source>
        <translation>Où le réseau voit des décollements des orteils</translation>
    </message>
    <message>
        <source>Whether the footswitches read low, not high, while the foot is down.</source>
        <translation>Indique si le signal des contacteurs est bas, et non haut, quand le pied est au sol.</translation>
    </message>
    <message>
        <source>With a second task</source>
        <translation>Avec une seconde tâche</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down as often as possible in 30 s. A rise that is more than half done at the end counts.</source>
        <translation>Bras croisés, la personne se lève complètement et se rassoit le plus souvent possible en 30 s. Un lever plus qu’à moitié fait à la fin compte.</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down five times, as quickly as possible. Stop the watch when the seat is reached the fifth time.</source>
        <translation>Bras croisés, la personne se lève complètement et se rassoit cinq fois, le plus vite possible. Arrêtez le chronomètre au cinquième contact avec le siège.</translation>
    </message>
    <message>
        <source>With fewer than ten people these figures are too unsure to adopt.</source>
        <translation>Avec moins de dix personnes, ces chiffres sont trop incertains pour être adoptés.</translation>
    </message>
    <message>
        <source>With the footwear or orthosis</source>
        <translation>Avec les chaussures ou l’orthèse</translation>
    </message>
    <message>
        <source>With the walking aid</source>
        <translation>Avec l’aide à la marche</translation>
    </message>
    <message>
        <source>With walking aid</source>
        <translation>Avec aide de marche</translation>
    </message>
    <message>
        <source>Withdraw the review</source>
        <translation>Retirer la vérification</translation>
    </message>
    <message>
        <source>Within each person the model fits exactly, which leaves no error to test against.</source>
        <translation>Pour chaque personne, le modèle s’ajuste exactement, ce qui ne laisse aucune erreur résiduelle pour le test.</translation>
    </message>
    <message>
        <source>Within normal variation</source>
        <translation>Variation normale</translation>
    </message>
    <message>
        <source>Without a gyroscope, turns are timed roughly and wide curves are often missed.</source>
        <translation>Sans gyroscope, les virages sont datés grossièrement et les courbes larges sont souvent manquées.</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>Porté</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Moins bon</translation>
    </message>
    <message>
        <source>Worse than on %2: %1.</source>
        <translation>Moins bon que le %2 : %1.</translation>
    </message>
    <message>
        <source>Write female, male or any.</source>
        <translation>Écrivez female, male ou any.</translation>
    </message>
    <message>
        <source>Write heel_strike or toe_off, or delete the row.</source>
        <translation>Écrivez heel_strike ou toe_off, ou supprimez la ligne.</translation>
    </message>
    <message>
        <source>Write left, right or unknown.</source>
        <translation>Écrivez left, right ou unknown.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>You walk faster than on %1.</source>
        <translation>Vous marchez plus vite que le %1.</translation>
    </message>
    <message>
        <source>You walk more slowly than on %1.</source>
        <translation>Vous marchez plus lentement que le %1.</translation>
    </message>
    <message>
        <source>You walked at about %1 km/h.</source>
        <translation>Vous avez marché à environ %1 km/h.</translation>
    </message>
    <message>
        <source>Your results</source>
        <translation>Vos résultats</translation>
    </message>
    <message>
        <source>Your speed differs from that on %1 by no more than it can from one day to the next.</source>
        <translation>Votre vitesse ne diffère pas plus de celle du %1 qu’elle ne peut varier d’un jour à l’autre.</translation>
    </message>
    <message>
        <source>Your walking</source>
        <translation>Votre marche</translation>
    </message>
    <message>
        <source>Zero crossings</source>
        <translation>Passages par zéro</translation>
    </message>
    <message>
        <source>Zoom in on a walk, or double-click it, to see its events.</source>
        <translation>Zoomez ou double-cliquez sur une séquence pour voir ses événements.</translation>
    </message>
    <message>
        <source>a study of adults aged 18 to 85 (Bohannon 2015)</source>
        <translation>une étude sur des adultes de 18 à 85 ans (Bohannon 2015)</translation>
    </message>
    <message>
        <source>a study of older women (Goldberg 2012)</source>
        <translation>une étude sur des femmes âgées (Goldberg 2012)</translation>
    </message>
    <message>
        <source>a study of people with parkinsonism (%1)</source>
        <translation>une étude sur des personnes atteintes d’un syndrome parkinsonien (%1)</translation>
    </message>
    <message>
        <source>a test-retest study of a body-worn sensor (PMC7506931, table 3)</source>
        <translation>une étude test-retest d’un capteur porté (PMC7506931, tableau 3)</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>accepté</translation>
    </message>
    <message>
        <source>age %1 and over</source>
        <translation>%1 ans et plus</translation>
    </message>
    <message>
        <source>age %1 to %2</source>
        <translation>%1 à %2 ans</translation>
    </message>
    <message>
        <source>amended</source>
        <translation>version amendée</translation>
    </message>
    <message>
        <source>as published</source>
        <translation>version publiée</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>au plus %1</translation>
    </message>
    <message>
        <source>axes %1</source>
        <translation>axes %1</translation>
    </message>
    <message>
        <source>belt</source>
        <comment>speed's origin</comment>
        <translation>tapis roulant</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>biais</translation>
    </message>
    <message>
        <source>by hand</source>
        <comment>speed's origin</comment>
        <translation>à la main</translation>
    </message>
    <message>
        <source>cameras</source>
        <comment>speed's origin</comment>
        <translation>caméras</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>columns %1</source>
        <translation>colonnes %1</translation>
    </message>
    <message>
        <source>confidence %1 %</source>
        <translation>confiance %1 %</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>modifié</translation>
    </message>
    <message>
        <source>estimated</source>
        <comment>speed's origin</comment>
        <translation>estimation</translation>
    </message>
    <message>
        <source>excellent</source>
        <translation>excellente</translation>
    </message>
    <message>
        <source>feet</source>
        <comment>speed's origin</comment>
        <translation>pieds</translation>
    </message>
    <message>
        <source>footswitches</source>
        <translation>contacteurs plantaires</translation>
    </message>
    <message>
        <source>force plates</source>
        <translation>plateformes de force</translation>
    </message>
    <message>
        <source>gaitdesk databases (*.gaitdb);;All files (*)</source>
        <translation>Bases de données gaitdesk (*.gaitdb);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>gaitdesk patient files (*.gaitpatient);;All files (*)</source>
        <translation>Fichiers patient gaitdesk (*.gaitpatient);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>gaitdesk's own detector; see its model card.</source>
        <translation>Détecteur propre à gaitdesk ; voir sa fiche de modèle.</translation>
    </message>
    <message>
        <source>good</source>
        <translation>bonne</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>healthy older adults in Del Din 2016, table III</source>
        <translation>personnes âgées en bonne santé dans Del Din 2016, tableau III</translation>
    </message>
    <message>
        <source>healthy older adults on a treadmill in Sejdić 2016, table III</source>
        <translation>personnes âgées en bonne santé sur tapis roulant dans Sejdić 2016, tableau III</translation>
    </message>
    <message>
        <source>heel and toe markers</source>
        <translation>marqueurs du talon et des orteils</translation>
    </message>
    <message>
        <source>heel sensors, amended</source>
        <translation>capteurs de talon, version modifiée</translation>
    </message>
    <message>
        <source>heel sensors, as published</source>
        <translation>capteurs de talon, version publiée</translation>
    </message>
    <message>
        <source>insole forces</source>
        <translation>forces des semelles</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>log₁₀ of the fluctuation (s)</source>
        <translation>log₁₀ de la fluctuation (s)</translation>
    </message>
    <message>
        <source>log₁₀ of the strides in a box</source>
        <translation>log₁₀ des cycles par fenêtre</translation>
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
        <translation>rend la longueur du pas et la vitesse plus exactes</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>marqueurs</translation>
    </message>
    <message>
        <source>markers (Zeni)</source>
        <translation>marqueurs (Zeni)</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>moyenne %1</translation>
    </message>
    <message>
        <source>men</source>
        <translation>hommes</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>modérée</translation>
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
        <translation>n avec taille</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>normal variation %1</source>
        <translation>variation normale %1</translation>
    </message>
    <message>
        <source>optional; then used in place of height</source>
        <translation>facultative ; remplace alors la taille</translation>
    </message>
    <message>
        <source>p values</source>
        <translation>Valeurs de p</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>faible</translation>
    </message>
    <message>
        <source>repeated walks of 36 people, healthy or after stroke</source>
        <translation>marches répétées de 36 personnes, en bonne santé ou après un AVC</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pas</translation>
    </message>
    <message>
        <source>steps/min</source>
        <translation>pas/min</translation>
    </message>
    <message>
        <source>t test, reference</source>
        <translation>Test t, référence</translation>
    </message>
    <message>
        <source>t test, sensor</source>
        <translation>Test t, capteur</translation>
    </message>
    <message>
        <source>the events stored in the file</source>
        <translation>événements contenus dans le fichier</translation>
    </message>
    <message>
        <source>the events stored in the file, completed from markers (events: %1)</source>
        <translation>événements contenus dans le fichier, complétés par les marqueurs (événements : %1)</translation>
    </message>
    <message>
        <source>the plates' own times on clean contacts (events: %1), and elsewhere %2</source>
        <translation>instants des plateformes sur les contacts nets (événements : %1), et ailleurs %2</translation>
    </message>
    <message>
        <source>this method on healthy adults from Felius 2024 and Voisard 2023</source>
        <translation>cette méthode chez des adultes en bonne santé de Felius 2024 et Voisard 2023</translation>
    </message>
    <message>
        <source>timed</source>
        <comment>speed's origin</comment>
        <translation>chronométrage</translation>
    </message>
    <message>
        <source>trained network for the lower back</source>
        <translation>réseau entraîné pour la région lombaire</translation>
    </message>
    <message>
        <source>walkway</source>
        <comment>speed's origin</comment>
        <translation>tapis instrumenté</translation>
    </message>
    <message>
        <source>women</source>
        <translation>femmes</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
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
        <translation>× poids du corps</translation>
    </message>
    <message>
        <source>“%1” does not name one of the file's parts: %2.</source>
        <translation>« %1 » ne désigne aucune des parties du fichier : %2.</translation>
    </message>
    <message>
        <source>“%1” does not vary within the groups, so its effect cannot be told from theirs.</source>
        <translation>« %1 » ne varie pas au sein des groupes : son effet ne peut donc pas être distingué du leur.</translation>
    </message>
    <message>
        <source>“%1” has been worked on in both labs. The events and the history stay as they are here.</source>
        <translation>La séance « %1 » a été modifiée dans les deux laboratoires. Les événements et l’historique restent inchangés ici.</translation>
    </message>
    <message>
        <source>“%1” has only one level, so there is nothing to compare.</source>
        <translation>« %1 » n’a qu’une modalité : il n’y a donc rien à comparer.</translation>
    </message>
    <message>
        <source>“%1” holds no clear date, so %2 is only the day on which the file was saved. Check it.</source>
        <translation>« %1 » ne contient pas de date claire ; le %2 n’est que le jour où le fichier a été enregistré. Vérifiez-la.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which has not come yet.</source>
        <translation>« %1 » est daté du %2, qui est dans le futur.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which is not the day of this visit.</source>
        <translation>« %1 » est daté du %2, qui n’est pas le jour de cette visite.</translation>
    </message>
    <message>
        <source>“%1” is here already, but has been deleted or filed elsewhere. It stays so.</source>
        <translation>La séance « %1 » existe déjà ici, mais a été supprimée ou rattachée ailleurs. Elle le reste.</translation>
    </message>
    <message>
        <source>“%1” is in more than one group, but the tests take groups to be different people. Use conditions for repeated walks.</source>
        <translation>« %1 » figure dans plusieurs groupes, alors que les tests supposent des groupes de personnes différentes. Utilisez des conditions pour les séquences répétées.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>« %1 » n’est ni une commande ni un fichier.</translation>
    </message>
    <message>
        <source>“%1” is not a curve.</source>
        <translation>« %1 » n’est pas une courbe.</translation>
    </message>
    <message>
        <source>“%1” is not a measure.</source>
        <translation>« %1 » n’est pas une mesure.</translation>
    </message>
    <message>
        <source>“%1” is not a role that a marker can have.</source>
        <translation>« %1 » n’est pas un rôle possible pour un marqueur.</translation>
    </message>
    <message>
        <source>“%1” is not a side.</source>
        <translation>« %1 » n’est pas un côté.</translation>
    </message>
    <message>
        <source>“%1” is not an event.</source>
        <translation>« %1 » n’est pas un événement.</translation>
    </message>
    <message>
        <source>“%1” is the same in every case.</source>
        <translation>« %1 » est identique dans tous les cas.</translation>
    </message>
    <message>
        <source>“%1” names the person “%2”. Check that it is this patient's.</source>
        <translation>« %1 » nomme la personne « %2 ». Vérifiez que le fichier est bien de ce patient.</translation>
    </message>
    <message>
        <source>“%1” seems to be in this visit twice. Leave one out under Trials.</source>
        <translation>« %1 » semble figurer deux fois dans cette visite. Écartez-en un sous Essais.</translation>
    </message>
    <message>
        <source>“Other” is the mean of %1.</source>
        <translation>« Autre » est la moyenne de %1.</translation>
    </message>
    <message>
        <source>“gaitdesk --help” lists the commands.</source>
        <translation>« gaitdesk --help » liste les commandes.</translation>
    </message>
    <message>
        <source>“gaitdesk db check” names the damage. Restore a backup, or purge the damaged sessions.</source>
        <translation>« gaitdesk db check » indique les dommages. Restaurez une sauvegarde, ou purgez les séances endommagées.</translation>
    </message>
    <message>
        <source>−1.96 SD</source>
        <translation>−1,96 ET</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TraceView</name>
    <message>
        <source>Traces and gait events</source>
        <translation>Tracés et événements de marche</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrendsPage</name>
    <message>
        <source>At a standard speed</source>
        <translation>À vitesse standard</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>Rien n’a été mesuré lors de cette visite.</translation>
    </message>
    <message>
        <source>Over visits</source>
        <translation>Au fil des visites</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Date :</translation>
    </message>
    <message>
        <source>&amp;Notes:</source>
        <translation>&amp;Notes :</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Patient :</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>For this session only. Height and leg length come from the visit unless they are given here.</source>
        <translation>Pour cette séance seulement. La taille et la longueur de jambe viennent de la visite, sauf si elles sont indiquées ici.</translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>No&amp;uveau patient…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Aucun patient attribué</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Session details</source>
        <translation>Détails de la séance</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Réglages des mesures</translation>
    </message>
    <message>
        <source>The recording has no clock, so this began as the date of its file.</source>
        <translation>L’enregistrement n’est pas horodaté : la date proposée au départ est donc celle de son fichier.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDocument</name>
    <message>
        <source>%1. Stored without a name: choose yours at the top right.</source>
        <translation>%1. Enregistré sans nom : choisissez le vôtre en haut à droite.</translation>
    </message>
    <message>
        <source>Bring back the earlier corrections</source>
        <translation>Rétablir les corrections antérieures</translation>
    </message>
    <message>
        <source>Detected again. Corrections kept: %1. Compare results only with sessions of the same method.</source>
        <translation>Détection refaite. Corrections conservées : %1. Ne comparez les résultats qu’à des séances de la même méthode.</translation>
    </message>
    <message>
        <source>Finding steps…</source>
        <translation>Détection des pas…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialHeader</name>
    <message>
        <source>&amp;Session details…</source>
        <translation>&amp;Détails de la séance…</translation>
    </message>
    <message>
        <source>Choose mar&amp;kers…</source>
        <translation>Choisir les mar&amp;queurs…</translation>
    </message>
    <message>
        <source>Enter height…</source>
        <translation>Saisir la taille…</translation>
    </message>
    <message>
        <source>File under a patient…</source>
        <translation>Rattacher à un patient…</translation>
    </message>
    <message>
        <source>Measure anew</source>
        <translation>Mesurer de nouveau</translation>
    </message>
    <message>
        <source>Measures with this version. That withdraws the review; the events stay as they are.</source>
        <translation>Mesure avec cette version. Cela annule la vérification ; les événements restent tels quels.</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Noms du fichier…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Aucun patient attribué</translation>
    </message>
    <message>
        <source>Session details…</source>
        <translation>Détails de la séance…</translation>
    </message>
    <message>
        <source>Settings of the &amp;measures…</source>
        <translation>Ré&amp;glages des mesures…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Réglages…</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Tout afficher (%1)</translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation>Afficher moins</translation>
    </message>
    <message>
        <source>Swap all sides</source>
        <translation>Inverser tous les côtés</translation>
    </message>
    <message>
        <source>not reviewed</source>
        <translation>non vérifiée</translation>
    </message>
    <message>
        <source>reviewed by %1</source>
        <translation>vérifiée par %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialMethodPanel</name>
    <message>
        <source>Finding steps…</source>
        <translation>Détection des pas…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialReferences</name>
    <message>
        <source>As detected</source>
        <translation>Tels que détectés</translation>
    </message>
    <message>
        <source>Attaching the reference…</source>
        <translation>Ajout de la référence…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialsPage</name>
    <message>
        <source>Conditions</source>
        <translation>Conditions</translation>
    </message>
    <message>
        <source>Counts in the results</source>
        <translation>Compte dans les résultats</translation>
    </message>
    <message>
        <source>Date:</source>
        <translation>Date :</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Select one or more trials and set their conditions. Those of like conditions are pooled. Double-click one to see its events.</source>
        <translation>Sélectionnez un ou plusieurs essais et réglez leurs conditions. Ceux de mêmes conditions sont regroupés. Double-cliquez pour voir les événements.</translation>
    </message>
    <message>
        <source>Set this date</source>
        <translation>Fixer cette date</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test:</source>
        <translation>Test :</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Essais</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoDocument</name>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoMenu</name>
    <message>
        <source>&amp;Attach a video…</source>
        <translation>&amp;Joindre une vidéo…</translation>
    </message>
    <message>
        <source>&amp;Line up the video…</source>
        <translation>&amp;Caler la vidéo…</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Lecture ou pause</translation>
    </message>
    <message>
        <source>&amp;Remove the video…</source>
        <translation>&amp;Retirer la vidéo…</translation>
    </message>
    <message>
        <source>Attach a video</source>
        <translation>Joindre une vidéo</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Image suivante</translation>
    </message>
    <message>
        <source>Play &amp;slowly</source>
        <translation>Lecture &amp;au ralenti</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Image précédente</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove “%1” from this trial? The file itself is not deleted.</source>
        <translation>Retirer « %1 » de cet essai ? Le fichier lui-même n’est pas supprimé.</translation>
    </message>
    <message>
        <source>Vi&amp;deo</source>
        <translation>Vidé&amp;o</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoPane</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Cursor at %1 s</source>
        <translation>Curseur à %1 s</translation>
    </message>
    <message>
        <source>Find a heel strike in the video, and click the same one in the traces.</source>
        <translation>Trouvez une attaque du talon dans la vidéo, puis cliquez sur la même dans les tracés.</translation>
    </message>
    <message>
        <source>Find the video…</source>
        <translation>Retrouver la vidéo…</translation>
    </message>
    <message>
        <source>Find “%1”</source>
        <translation>Retrouver « %1 »</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Image %1 sur %2</translation>
    </message>
    <message>
        <source>Frame %1 of %2, at %3 s</source>
        <translation>Image %1 sur %2, à %3 s</translation>
    </message>
    <message>
        <source>Line up…</source>
        <translation>Caler…</translation>
    </message>
    <message>
        <source>Lined up. Check a later heel strike too: a video that was saved in slow motion will not fit.</source>
        <translation>Vidéo calée. Vérifiez aussi une attaque plus tardive : une vidéo enregistrée au ralenti ne concordera pas.</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Image suivante</translation>
    </message>
    <message>
        <source>Not lined up yet, so the picture may show another moment than the cursor.</source>
        <translation>Pas encore calée : l’image peut montrer un autre instant que le curseur.</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Image précédente</translation>
    </message>
    <message>
        <source>Same moment</source>
        <translation>Même instant</translation>
    </message>
    <message>
        <source>Slowly</source>
        <translation>Ralenti</translation>
    </message>
    <message>
        <source>The video is no longer at %1, or has been changed.</source>
        <translation>La vidéo n’est plus à l’emplacement %1, ou a été modifiée.</translation>
    </message>
    <message>
        <source>The video runs from %1 s to %2 s.</source>
        <translation>La vidéo va de %1 s à %2 s.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
    <message>
        <source>Videos (%1);;All files (*)</source>
        <translation>Vidéos (%1);;Tous les fichiers (*)</translation>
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
        <translation>Mensurations…</translation>
    </message>
    <message>
        <source>Lift the signature…</source>
        <translation>Lever la signature…</translation>
    </message>
    <message>
        <source>Visit %1 of %2: %3</source>
        <translation>Visite %1 sur %2 : %3</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Visites</translation>
    </message>
    <message>
        <source>age %1</source>
        <translation>%1 ans</translation>
    </message>
    <message>
        <source>no height</source>
        <translation>pas de taille</translation>
    </message>
</context>
<context>
    <name>gaitdesk::WelcomePage</name>
    <message>
        <source>An accelerometer, motion-capture or walkway file, or a folder of them.
Earlier sessions are in the list on the left.</source>
        <translation>Un fichier d’accéléromètre, de capture du mouvement ou de tapis instrumenté, ou un dossier de tels fichiers.
Les séances précédentes sont dans la liste de gauche.</translation>
    </message>
    <message>
        <source>Drop a recording here to begin</source>
        <translation>Déposez un enregistrement ici pour commencer</translation>
    </message>
    <message>
        <source>Patients and sessions are kept in %1</source>
        <translation>Les patients et les séances sont conservés dans %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Workspace</name>
    <message>
        <source>Finding the phases…</source>
        <translation>Détection des phases…</translation>
    </message>
    <message>
        <source>Lift the signature</source>
        <translation>Lever la signature</translation>
    </message>
    <message>
        <source>Replace that with yours, or cancel to go on editing?</source>
        <translation>Remplacer par votre version, ou annuler pour continuer à modifier ?</translation>
    </message>
    <message>
        <source>Replace with mine</source>
        <translation>Remplacer par la mienne</translation>
    </message>
    <message>
        <source>Someone else has changed this while you were editing it. They stored:</source>
        <translation>Quelqu’un d’autre a changé ceci pendant que vous le modifiiez. Cette personne a enregistré :</translation>
    </message>
    <message>
        <source>The visit of %1 is signed. To change it, the signature must be lifted. The signed report is kept.</source>
        <translation>La visite du %1 est signée. Pour la modifier, il faut lever la signature. Le rapport signé est conservé.</translation>
    </message>
    <message>
        <source>Waiting for another program that is using the database…</source>
        <translation>En attente d’un autre programme qui utilise la base de données…</translation>
    </message>
</context>
</TS>
