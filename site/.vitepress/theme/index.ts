import { defineClientComponent, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import '../../colors.css';
import './front-page.css';
import './manual.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // Only the pages that use these load the engine.
    app.component(
      'KeyReplay',
      defineClientComponent(() => import('../../front/KeyReplay.vue')),
    );
    app.component(
      'FieldBuilder',
      defineClientComponent(() => import('../../builder/FieldBuilder.vue')),
    );
  },
} satisfies Theme;
